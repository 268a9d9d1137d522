// Command floor is what reads are measured against: a bare Gin handler with one indexed query and no token check.
package main

import (
	"context"
	"log"
	"net/http"
	"os"

	"github.com/gin-gonic/gin"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
)

func main() {
	config, err := postgres.ParseURL(os.Getenv("DATABASE_URL"))
	if err != nil {
		log.Fatal(err)
	}
	pool, err := pgxpool.NewWithConfig(context.Background(), config)
	if err != nil {
		log.Fatal(err)
	}
	gin.SetMode(gin.ReleaseMode)
	engine := gin.New()
	engine.GET("/people/:id", func(c *gin.Context) {
		var person struct{ Email, FullName string }
		err := pool.QueryRow(c.Request.Context(), "SELECT email, full_name FROM shared.users WHERE id = $1",
			c.Param("id")).Scan(&person.Email, &person.FullName)
		if err != nil {
			c.Status(http.StatusNotFound)
			return
		}
		c.JSON(http.StatusOK, person)
	})
	log.Fatal(engine.Run("127.0.0.1:" + os.Getenv("PORT")))
}
