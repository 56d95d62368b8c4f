models:
  - name: chromium_fractions
    description: One row per facility, with the share of its total chromium that is taken as hexavalent.

  - name: speciated_emissions
    description: inventory.emissions with each amount of total chromium split in two, which together keep its mass.
    columns:
      - {name: is_speciated, description: Whether some of the mass comes from splitting total chromium by an assumed share.}

  - name: inventory_pollutants
    description: One row per inventory and pollutant in it, with the pollutant's name, class and weights.
    columns:
      - {name: pollutant_name, description: "The pollutant's name in the registry, else as reported."}
      - {name: is_hap, description: Whether it is a federal hazardous air pollutant.}
      - {name: is_persistent, description: "Whether Maine's paper, TRI or the file marks it as persistent."}
      - {name: is_bioaccumulative, description: "Whether Maine's paper, TRI or the file marks it as bioaccumulative."}
      - {name: ranking_factor, description: "The toxicity factor, times pbt_multiplier where that applies."}
      - {name: pbt_multiplier, description: "What the weighted tons are multiplied by for persistence or bioaccumulation; 1 when off."}
