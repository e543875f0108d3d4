# viewers -> nginx -> two nodes, which share their limits through Redis. See docs/deployment.md.
#
#   VIDEOS=~/Videos VIDEO_STREAM_AUTH_SECRET=… docker compose -f deploy/compose.yaml up --build
name: videostream

x-node: &node
  build: ..
  command: serve /videos --transcode --redis redis://redis --max-concurrent 3 --max-per-minute 30 --trust-proxy
  environment:
    VIDEO_STREAM_AUTH_SECRET: ${VIDEO_STREAM_AUTH_SECRET:?make one with openssl rand -base64 32}
  depends_on:
    redis: { condition: service_healthy }
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  restart: unless-stopped

services:
  node1:
    <<: *node
    volumes: ["${VIDEOS:?name the folder of your videos}:/videos:ro", "cache1:/cache"]

  node2:
    <<: *node
    volumes: ["${VIDEOS:?name the folder of your videos}:/videos:ro", "cache2:/cache"]

  nginx:
    image: nginx:stable
    # The nodes believe X-Forwarded-For, so this must stay the only port that is published.
    ports: ["8080:8080"]
    volumes: ["./nginx.conf:/etc/nginx/conf.d/default.conf:ro"]
    # nginx looks the nodes' names up only when it starts.
    depends_on:
      node1: { condition: service_healthy, restart: true }
      node2: { condition: service_healthy, restart: true }
    restart: unless-stopped

  redis:
    image: redis:7
    # It holds only counts, which may be lost.
    command: ["redis-server", "--save", ""]
    healthcheck:
      test: ["CMD", "redis-cli", "ping"]
      interval: 5s
    restart: unless-stopped

volumes:
  cache1:
  cache2:
