// Command example is the smallest accounting backend: it lists the caller's chart of accounts.
//
//	APP_URL=http://localhost:8080 DATABASE_URL=postgres://… go run ./client/example
//	curl -H "Authorization: Bearer $TOKEN" localhost:8081/accounts
package main

import (
	"context"
	"encoding/json"
	"flag"
	"log"
	"net"
	"net/http"
	"os"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/hoa-ledgeriq/ledgeriq/client"
)

type account struct {
	Number *string `json:"number"`
	Name   string  `json:"name"`
	Type   string  `json:"type"`
}

func main() {
	addr := flag.String("addr", "localhost:8081", "where to listen")
	flag.Parse()
	log.Fatal(serve(context.Background(), *addr))
}

func serve(ctx context.Context, addr string) error {
	guard, err := client.NewGuard(client.GuardConfig{Issuer: os.Getenv("APP_URL"), Fresh: true})
	if err != nil {
		return err
	}
	config, err := pgxpool.ParseConfig(os.Getenv("DATABASE_URL"))
	if err != nil {
		return err
	}
	// Unnamed statements also work behind PgBouncer.
	config.ConnConfig.DefaultQueryExecMode = pgx.QueryExecModeExec
	pool, err := pgxpool.NewWithConfig(ctx, config)
	if err != nil {
		return err
	}
	defer pool.Close()

	mux := http.NewServeMux()
	mux.HandleFunc("GET /accounts", func(w http.ResponseWriter, r *http.Request) {
		caller, _ := client.CallerOf(r.Context())
		accounts, err := listAccounts(r.Context(), pool, caller.SchemaName)
		if err != nil {
			log.Print(err)
			http.Error(w, "The accounts could not be read.", http.StatusServiceUnavailable)
			return
		}
		w.Header().Set("Content-Type", "application/json")
		_ = json.NewEncoder(w).Encode(map[string]any{"items": accounts})
	})

	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", addr)
	if err != nil {
		return err
	}
	log.Printf("listening on http://%s", listener.Addr())
	return (&http.Server{Handler: guard.Wrap(mux), ReadHeaderTimeout: 5 * time.Second}).Serve(listener)
}

func listAccounts(ctx context.Context, pool *pgxpool.Pool, schema string) (accounts []account, err error) {
	err = pgx.BeginFunc(ctx, pool, func(tx pgx.Tx) error {
		// LOCAL ends with the transaction. A plain SET would follow the connection to another tenant.
		if _, err := tx.Exec(ctx, "SET LOCAL search_path = "+pgx.Identifier{schema}.Sanitize()); err != nil {
			return err
		}
		rows, _ := tx.Query(ctx,
			"SELECT number, name, type FROM accounts WHERE archived_at IS NULL ORDER BY number, name")
		accounts, err = pgx.CollectRows(rows, pgx.RowToStructByPos[account])
		return err
	})
	return accounts, err
}
