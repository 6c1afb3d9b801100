domain: staging.example.com
log_level: debug
