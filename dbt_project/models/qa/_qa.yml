sources:
  - name: qa
    tables:
      - name: reviews
        description: One row per marked finding. A mark outlives its finding, and goes when its inventory is removed.
        columns:
          - {name: inventory, description: The name of the stored inventory.}
          - &id
            name: finding_id
            description: >
              Twelve hexadecimal digits made from the facility, the check, the cause and the reported figures.
              The same data give the same id.
          - {name: review_status, description: "open, confirmed (the reported figures stand) or corrected."}
          - {name: review_note, description: The reviewer's note.}
          - {name: reviewed_at, description: When the mark was made.}
          - &check {name: check_name, description: The check's name.}
          - {name: facility_id, description: The facility's identifier; null on a finding about the whole file.}
          - &message {name: message, description: "The finding and a request, in words that can be sent to the facility."}

models:
  - name: findings
    description: >
      The review queue: one row per finding, which is one cause at one facility. Where it covers several pollutants
      or release points, the values and the file's row are those of the one with the most at stake.
    columns:
      - {name: finding_rank, description: "Place in the inventory's queue, by priority. Marks do not change it."}
      - *id
      - *check
      - {name: facility_id, description: The facility's identifier; null on a finding about the whole file.}
      - {name: pollutant_code, description: The pollutant with the most at stake; null on a finding about a stack or place.}
      - {name: pollutant_name, description: That pollutant's name.}
      - {name: release_point_id, description: "The release point with the most at stake, on a finding about one."}
      - {name: reported_value, description: "The value in doubt, in `unit`; null where nothing was reported."}
      - {name: compared_value, description: "What it was compared with, in `unit`: the prior amount, a median or a limit."}
      - {name: unit, description: The unit of the two values.}
      - {name: lb_yr_at_stake, description: "The mass that is in doubt, lb/yr."}
      - name: weighted_tpy_at_stake
        description: The toxicity-weighted tons a year that are in doubt; null for a pollutant with no factor.
      - {name: likelihood, description: "How likely such a finding is to be an error, 0 to 1. A judgement, not a measured rate."}
      - {name: priority, description: "Weighted tons a year at stake times likelihood. A missing factor counts as 1 here."}
      - {name: likely_cause, description: What most often explains such a finding.}
      - *message
      - {name: source_file, description: The file that holds the row; the prior inventory's for what has vanished.}
      - {name: source_row, description: The row in that file with the largest amount in doubt.}
      - {name: pollutant_codes, description: Every pollutant that the finding covers.}
      - {name: also_flagged_by, description: The other checks that doubt the same figures.}
      - {name: facility_count, description: How many facilities the finding covers.}

  - name: facility_findings
    description: >
      One row per finding and facility: qa.findings, with each finding that covers many facilities split into their
      parts. A part has its own id, stake and sentence, and the whole finding's rank.
    columns:
      - {name: finding_rank, description: "Place in the inventory's queue, by priority. Marks do not change it."}
      - *id
      - *check
      - {name: facility_id, description: The facility's identifier.}
      - {name: pollutant_code, description: The pollutant with the most at stake; null on a finding about a stack or place.}
      - {name: pollutant_name, description: That pollutant's name.}
      - {name: release_point_id, description: "The release point with the most at stake, on a finding about one."}
      - {name: reported_value, description: "The value in doubt, in `unit`; null where nothing was reported."}
      - {name: compared_value, description: "What it was compared with, in `unit`: the prior amount, a median or a limit."}
      - {name: unit, description: The unit of the two values.}
      - {name: lb_yr_at_stake, description: "The mass that is in doubt, lb/yr."}
      - name: weighted_tpy_at_stake
        description: The toxicity-weighted tons a year that are in doubt; null for a pollutant with no factor.
      - {name: likelihood, description: "How likely such a finding is to be an error, 0 to 1. A judgement, not a measured rate."}
      - {name: priority, description: "Weighted tons a year at stake times likelihood. A missing factor counts as 1 here."}
      - {name: likely_cause, description: What most often explains such a finding.}
      - *message
      - {name: source_file, description: The file that holds the row; the prior inventory's for what has vanished.}
      - {name: source_row, description: The row in that file with the largest amount in doubt.}
      - {name: pollutant_codes, description: Every pollutant that the finding covers.}
      - {name: also_flagged_by, description: The other checks that doubt the same figures.}
      - {name: part_of_finding_id, description: "The finding that this is a part of, whose mark it takes until it has its own."}

  - name: checks
    description: One row per inventory and check, with whether it ran. A check that did not run has not passed.
    columns:
      - *check
      - {name: check_group, description: "amounts, prior, completeness, chemistry, stacks or places."}
      - {name: description, description: What the check looks for.}
      - {name: has_run, description: Whether the inventory holds what the check needs.}
      - {name: reason, description: Why the check did not run.}
      - {name: coverage, description: How much of the inventory the check could be applied to.}
