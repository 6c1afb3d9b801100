domain: example.com
replicas: 3
