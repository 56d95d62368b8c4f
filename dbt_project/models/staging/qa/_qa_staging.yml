models:
  - name: idaho_expected_pollutants
    description: One row per process of Idaho's Appendix 9 and HAP that it lists for it.
  - name: qa_pollutant_families
    description: One row per pollutant, with its widest group and, if unspeciated, the range of its forms' factors.
  - name: qa_group_parts
    description: One row per group that can be counted twice, and one for each of its members.
  - name: qa_wording
    description: One row per check and cause, with its likelihood and its sentences ready for format().
