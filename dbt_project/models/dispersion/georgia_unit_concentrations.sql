{{ with_unit_concentrations(ref('georgia_sources')) }}
