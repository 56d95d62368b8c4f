models:
  - name: possible_release_points
    description: One row per release point, with what follows from other columns filled in and impossible values made null.
    columns:
      - {name: is_point_source, description: "Whether it is a stack or flare, rather than a fugitive, area or volume source."}
      - {name: impossible_values, description: "The reported values that cannot be true and were set aside."}

  - name: release_points
    description: One row per release point, as the screens take it, with defaults in place of what is missing or impossible.
    columns:
      - {name: source_type, description: "How SCREEN3 models it: point, flare, volume or area."}
      - {name: is_elevated_volume, description: Whether it is a volume clear of the ground and of any reported building.}
      - {name: default_building_height_ft, description: "The building height that SCREEN3 takes where none is reported, ft."}
      - {name: door_width_ft, description: "Width of a lumber kiln's door, ft."}
      - {name: door_height_ft, description: "Height of a lumber kiln's door, ft."}
      - {name: is_door_assumed, description: Whether a default stands in for the size of a kiln's door.}
      - {name: is_height_assumed, description: Whether a default stands in for the stack's height.}
      - {name: is_fence_assumed, description: Whether the fence distance is not the reported one.}
      - {name: is_stack_assumed, description: "Whether a default stands in for any of the release's own type, size, velocity or temperature."}
      - {name: is_assumed, description: Whether a default stands in for missing or impossible data.}
      - {name: assumed_site, description: "What was assumed about the fence and the land, in words."}
      - {name: assumptions, description: "What was set aside and assumed, in words."}

  - name: process_rates
    description: One row per reported amount of a toxic pollutant, total chromium split, with its hourly rate.
    columns:
      - {name: hourly_lb_hr, description: "Highest hourly rate, reported or worked out, lb/hr."}
      - {name: rate_basis_number, description: "The basis of the hourly rate, from 1 (reported) to 5 (weakest)."}
      - {name: rate_basis, description: "How the hourly rate was found, in words."}
      - {name: is_rate_assumed, description: Whether an hourly rate rests on the default hours a year.}
      - {name: has_unreported_amount, description: Whether an annual amount was not reported.}
      - {name: operating_hours, description: "Hours of emission a year, reported or by default."}
      - {name: batch_lb_hr, description: "The worst batch over its length, lb/hr."}
      - {name: batch_lb_yr, description: "The worst batch times the most batches in a year, lb/yr."}

  - name: emission_rates
    description: One row per release point and toxic pollutant, with its annual mass and hourly rate.

  - name: standard_sources
    description: One row per release point, as SCREEN3's inputs.
    columns:
      - {name: building_distance_m, description: "Distance from the stack to its building, m."}
      - {name: is_complex_terrain, description: Whether the ground rises above the release.}
      - {name: is_building_assumed, description: "Whether the stack's building, or one of its sides, was not reported."}
