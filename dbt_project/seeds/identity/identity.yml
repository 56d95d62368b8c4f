version: 2

seeds:
  - name: pollutant_registry
    description: One row per pollutant. Names, groups and marks are the project's own, model-labelled.
    config:
      column_types:
        pollutant_code: varchar
        pollutant_name: varchar
        pollutant_class: varchar
        is_hap: boolean
        is_criteria: boolean
        is_organic: boolean
        is_persistent: boolean
        is_bioaccumulative: boolean
        molecular_weight: double
        group_code: varchar
        group_fraction: double
        formula: varchar
    columns:
      - name: pollutant_code
        description: The dashed CAS number, or a readable key for a group that has none.
        data_tests: [unique, not_null]
      - name: pollutant_name
        description: The name shown in results.
      - name: pollutant_class
        description: toxic, criteria, greenhouse, or other for totals and inert gases. Lead is toxic.
      - name: is_hap
        description: A hazardous air pollutant under section 112(b) of the Clean Air Act, alone or in a category.
      - name: is_criteria
        description: A criteria pollutant or a precursor that is inventoried as one.
      - name: is_organic
        description: An organic compound, whether or not it counts as a VOC.
      - name: is_persistent
        description: Called persistent in Maine's paper, or on TRI's list of persistent bioaccumulative toxics.
      - name: is_bioaccumulative
        description: Called bioaccumulative in Maine's paper, or on TRI's list of persistent bioaccumulative toxics.
      - name: molecular_weight
        description: In g/mol, computed from the formula. For a metal and its compounds, the metal's atomic weight.
      - name: group_code
        description: The pollutant whose values this one takes when it has none. Chains are at most three deep.
      - name: group_fraction
        description: Mass of the group per unit mass of this pollutant, such as a metal fraction or a dioxin's TEF.
      - name: formula
        description: The chemical formula. Null for mixtures.

  - name: pollutant_aliases
    description: One row per name or code that stands for a pollutant, the registry's own names included.
    config:
      column_types:
        alias_type: varchar
        alias: varchar
        pollutant_code: varchar
    columns:
      - name: alias_type
        description: >
          code, matched in upper case, or name, matched in lower case with all but a-z and 0-9 removed.
      - name: alias
        description: The name, or the code used by TRI, the NEI, California or a toxicity list.
      - name: pollutant_code
        description: The pollutant that it stands for.

  - name: document_names
    description: >
      One row per pollutant meant by a source's row that has no usable CAS number or alias, or whose CAS number is
      another pollutant's. It outranks both. The matches are model-labelled.
    config:
      column_types:
        source: varchar
        heading: varchar
        printed_name: varchar
        pollutant_code: varchar
        evidence: varchar
    columns:
      - name: source
        description: The document or list.
      - name: heading
        description: The row that an indented form stands under.
      - name: printed_name
        description: The name as printed, misspellings included.
      - name: pollutant_code
        description: A pollutant that the row covers.
      - name: evidence
        description: Why the row means this pollutant.
