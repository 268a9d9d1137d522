// Command floor is what the service is measured against: bare Gin handlers that do only the unavoidable work.
// They check no token, log nothing and count nothing.
package main

import (
	"context"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"log"
	"net/http"
	"os"

	"github.com/gin-gonic/gin"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"golang.org/x/crypto/argon2"
)

// poolSize is the service's default.
const poolSize = 20

type floor struct {
	pool *pgxpool.Pool
	key  *ecdsa.PrivateKey
	// The cost of a hash.
	memory, passes uint32
	lanes          uint8
}

func main() {
	f, err := open()
	if err != nil {
		log.Fatal(err)
	}
	gin.SetMode(gin.ReleaseMode)
	engine := gin.New()
	engine.GET("/people/:id", answer(f.read))
	engine.POST("/sessions/:id", answer(f.updateAndSign))
	engine.POST("/hashes", answer(f.hash))
	engine.GET("/tenants/:schema/units", answer(f.listUnits))
	log.Fatal(engine.Run("127.0.0.1:" + os.Getenv("PORT")))
}

// open takes the cost of a hash from LIKE_HASH, which is one that the service has made.
func open() (f floor, err error) {
	_, err = fmt.Sscanf(os.Getenv("LIKE_HASH"), "$argon2id$v=19$m=%d,t=%d,p=%d", &f.memory, &f.passes, &f.lanes)
	if err != nil {
		return f, err
	}
	if f.key, err = ecdsa.GenerateKey(elliptic.P256(), rand.Reader); err != nil {
		return f, err
	}
	config, err := pgxpool.ParseConfig(os.Getenv("DATABASE_URL"))
	if err != nil {
		return f, err
	}
	config.MaxConns = poolSize
	f.pool, err = pgxpool.NewWithConfig(context.Background(), config)
	return f, err
}

func answer(work func(*gin.Context) (any, error)) gin.HandlerFunc {
	return func(c *gin.Context) {
		if body, err := work(c); err != nil {
			c.String(http.StatusInternalServerError, err.Error())
		} else {
			c.JSON(http.StatusOK, body)
		}
	}
}

// read is one indexed query.
func (f floor) read(c *gin.Context) (any, error) {
	var person struct{ Email, FullName string }
	err := f.pool.QueryRow(c.Request.Context(), "SELECT email, full_name FROM shared.users WHERE id = $1",
		c.Param("id")).Scan(&person.Email, &person.FullName)
	return person, err
}

// updateAndSign is one durable update of one row, and one ES256 signature.
func (f floor) updateAndSign(c *gin.Context) (any, error) {
	var user string
	err := f.pool.QueryRow(c.Request.Context(),
		"UPDATE shared.sessions SET last_used_at = now() WHERE id = $1 RETURNING user_id", c.Param("id")).Scan(&user)
	if err != nil {
		return nil, err
	}
	digest := sha256.Sum256([]byte(user))
	signature, err := ecdsa.SignASN1(rand.Reader, f.key, digest[:])
	return gin.H{"signature": signature}, err
}

func (f floor) hash(*gin.Context) (any, error) {
	return gin.H{"key": argon2.IDKey([]byte("a password"), make([]byte, 16), f.passes, f.memory, f.lanes, 32)}, nil
}

// listUnits reads a tenant's table in one round trip, which is one transaction.
func (f floor) listUnits(c *gin.Context) (any, error) {
	query := "SET LOCAL search_path = " + pgx.Identifier{c.Param("schema")}.Sanitize() +
		"; SELECT json_agg(label) FROM units"
	conn, err := f.pool.Acquire(c.Request.Context())
	if err != nil {
		return nil, err
	}
	defer conn.Release()
	results, err := conn.Conn().PgConn().Exec(c.Request.Context(), query).ReadAll()
	if err != nil {
		return nil, err
	}
	return json.RawMessage(results[1].Rows[0][0]), nil
}
