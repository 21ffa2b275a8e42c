# Adsum on SQLite, behind a proxy that obtains its certificate. See docs/deployment.md.
services:
  adsum:
    build: .
    restart: unless-stopped
    stop_grace_period: 30s
    environment:
      ADSUM_URL: https://${DOMAIN:?Set DOMAIN to the public host name}
      ADSUM_BEHIND_PROXY: "yes"
      ADSUM_DATABASE_URL:
      ADSUM_METRICS_TOKEN:
      ADSUM_SECRET:
      ADSUM_SMTP_URL:
      ADSUM_MAIL_FROM:
      ADSUM_BACKUP_FOLDER: /data/backups
    volumes:
      - data:/data

  proxy:
    image: caddy:2
    restart: unless-stopped
    command: caddy reverse-proxy --from ${DOMAIN} --to adsum:8420
    ports:
      - "80:80"
      - "443:443"
    volumes:
      - certificates:/data

volumes:
  data:
  certificates:
