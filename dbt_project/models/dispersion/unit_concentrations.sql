{{ with_unit_concentrations(ref('standard_sources')) }}
