{{ screen3_inputs(
    ref('georgia_release_points'),
    constant('georgia', 'surface_vertical_divisor'),
    downwash='takes_downwash',
    carried=['is_door', 'share']
) }}
