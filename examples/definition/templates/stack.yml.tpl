version: "3.9"

services:
  web:
    image: {{ .image }}:{{ .Env.SHOP_TAG | default .tag }}
    hostname: {{ .app }}-{{ .stage }}-{{ "{{.Task.Slot}}" }}
    ports:
      - "{{ .port }}:80"
    environment:
      {{- range $name, $value := .settings }}
      {{ $name }}: {{ quote $value }}
      {{- end }}
    deploy:
      replicas: {{ .replicas }}
      {{- with .constraints }}
      placement:
        constraints: {{ toJson . }}
      {{- end }}
