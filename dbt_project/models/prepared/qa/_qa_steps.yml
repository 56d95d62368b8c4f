models:
  - name: qa_priors
    description: One row per inventory whose prior can be compared with it.
  - name: qa_facilities
    description: One row per facility of an inventory or its prior.
  - name: qa_changed_facilities
    description: One row per facility that is in only one of the two years, with any twin in the other.
  - name: qa_pollutants
    description: One row per pollutant of an inventory or its prior, with its family and factors.
  - name: qa_release_points
    description: The release points as reported, without the columns that do not apply to their type.
  - name: qa_expected_pollutants
    description: One row per facility and HAP that Idaho's Appendix 9 lists for its processes.
  - name: qa_coverage
    description: One row per inventory, counting what each check needs.
  - name: qa_amounts
    description: One row per facility and pollutant as reported, in the inventory or its prior, with both amounts.
  - name: qa_signals
    description: What all checks found, each row with the mass and weighted tons at stake.
  - name: qa_leading_signals
    description: One row per doubted figure, from the check that gives it the highest priority.
  - name: qa_grouped_findings
    description: One row per cause at a facility, with its id.
  - name: qa_queue
    description: Those rows with their sentences, and the rank and sums of the finding that each is a part of.
  - name: qa_marks
    description: One row per marked finding.
