airtox:
  target: scratch
  outputs:
    scratch:
      type: duckdb
      path: "{{ env_var('AIRTOX_DBT_DATABASE') }}"
      keep_open: true
      threads: 1
      settings:
        autoinstall_known_extensions: false
