FROM node:22-bookworm-slim AS pages
WORKDIR /src/web
COPY web/package.json web/package-lock.json web/.npmrc ./
RUN npm ci --no-audit
COPY web/ ./
RUN npm run build

FROM golang:1.26-bookworm AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
COPY --from=pages /src/web/bundle/app web/bundle/app
RUN CGO_ENABLED=0 go build -tags nomsgpack -trimpath -ldflags '-s -w' -o /ledgeriq ./cmd/ledgeriq

FROM gcr.io/distroless/static-debian12:nonroot
COPY --from=build /ledgeriq /usr/local/bin/ledgeriq
EXPOSE 8080
ENTRYPOINT ["/usr/local/bin/ledgeriq"]
CMD ["serve"]
