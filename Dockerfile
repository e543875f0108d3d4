# docker build -t videostream .                       the vs command
# docker build -t videostream-demo --target demo .    the demo

# Any Debian image that has Node.
ARG BASE=node:22-bookworm-slim

FROM ${BASE} AS build
ENV CI=true
WORKDIR /source
COPY package.json .
RUN npm install --global "$(node -p 'require("./package.json").packageManager')"
COPY . .
RUN pnpm install --frozen-lockfile \
  && pnpm run turbo build --filter=@vs/cli --filter=vs-demo --output-logs=errors-only \
  && pnpm deploy --config.inject-workspace-packages=true --prod --filter=@vs/cli /built/vs \
  && pnpm deploy --config.inject-workspace-packages=true --prod --filter=vs-demo /built/demo

FROM ${BASE} AS runtime
# As process 1, tini passes signals on, and reaps the ffmpeg of a worker that has crashed.
RUN apt-get update \
  && apt-get install --yes --no-install-recommends ffmpeg tini \
  && rm -rf /var/lib/apt/lists/* \
  && useradd --uid 10001 --user-group --create-home vs \
  && install --directory --owner=vs --group=vs /videos /cache /data
ENV NODE_ENV=production VIDEO_STREAM_CACHE_PATH=/cache
EXPOSE 3000

FROM runtime AS demo
COPY --from=build /built/demo /opt/demo
USER 10001:10001
WORKDIR /home/vs
VOLUME ["/videos", "/data"]
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:3000/api/session').then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["tini", "-s", "--", "node", "/opt/demo/dist/server/main.js", "--host", "0.0.0.0", "--port", "3000", "--data", "/data"]
CMD ["--media", "/videos"]

FROM runtime AS vs
COPY --from=build /built/vs /opt/vs
RUN ln --symbolic /opt/vs/bin/vs.js /usr/local/bin/vs
ENV VIDEO_STREAM_LISTEN_ADDRESS=0.0.0.0 VIDEO_STREAM_METRICS=0.0.0.0:9464
USER 10001:10001
WORKDIR /home/vs
VOLUME ["/videos", "/cache"]
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:9464/health').then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["tini", "-s", "--", "vs"]
CMD ["serve", "/videos", "--transcode"]
