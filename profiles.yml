airledger:
  target: warehouse
  outputs:
    warehouse:
      type: duckdb
      path: "{{ env_var('AIRLEDGER_DATABASE', 'warehouse/airledger.duckdb') }}"
      threads: 1
      config_options:
        autoinstall_known_extensions: false
        # Trying it on every column of codes takes a sixth of the time of a write, and never wins.
        disabled_compression_methods: fsst
        # `airledger build` sets the limit by the size of its input. Each thread needs a share of it.
        memory_limit: "{{ env_var('AIRLEDGER_MEMORY_LIMIT', '2GB') }}"
        threads: "{{ env_var('AIRLEDGER_THREADS', '2') }}"
