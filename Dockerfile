FROM docker.io/library/node:24-bookworm-slim AS build
# For better-sqlite3, which compiles where no prebuilt binary fits.
RUN apt-get update \
  && apt-get install -y --no-install-recommends python3 make g++ \
  && rm -rf /var/lib/apt/lists/*
WORKDIR /app
COPY package.json package-lock.json tsconfig.json tsconfig.build.json lingui.config.js ./
COPY scripts/prepare.js scripts/build-web.js ./scripts/
COPY src ./src
COPY web ./web
COPY locales ./locales
# COPY keeps the checkout's modes, and under umask 027 those shut out the user that runs the server.
RUN npm ci && npm prune --omit=dev --ignore-scripts && chmod -R a+rX .

FROM docker.io/library/node:24-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 DATA_DIR=/data
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules ./node_modules
COPY --from=build /app/dist ./dist
COPY docs ./docs
RUN chmod +x dist/main.js \
  && chmod -R a+rX docs \
  && ln -s /app/dist/main.js /usr/local/bin/habit-journal \
  && install -d -o node -g node -m 700 /data
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=30s --timeout=10s --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/health/ready`).then((r) => process.exit(r.ok ? 0 : 1), () => process.exit(1))"]
ENTRYPOINT ["habit-journal"]
CMD ["serve"]
