{{ screen3_inputs(ref('release_points'), constant('release', 'surface_vertical_divisor')) }}
