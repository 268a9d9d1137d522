package httpapi

import (
	"net/http"
	"slices"
	"strings"

	"github.com/gin-gonic/gin"
)

// secureHeaders sets the strictest policy on every reply. The pages adapter relaxes it for the web app.
func (s *server) secureHeaders(c *gin.Context) {
	h := c.Writer.Header()
	h.Set("Cache-Control", "no-store")
	h.Set("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'")
	// Mailed links carry their token in the address.
	h.Set("Referrer-Policy", "no-referrer")
	h.Set("X-Content-Type-Options", "nosniff")
	if s.secure() {
		h.Set("Strict-Transport-Security", "max-age=31536000")
	}
}

func (s *server) secure() bool { return strings.HasPrefix(s.config.AppURL, "https://") }

// allowCORS lets the listed origins, and no others, read our replies.
func (s *server) allowCORS(c *gin.Context) {
	if len(s.config.CORSOrigins) == 0 {
		return
	}
	h := c.Writer.Header()
	h.Add("Vary", "Origin")
	origin := c.GetHeader("Origin")
	if !slices.Contains(s.config.CORSOrigins, origin) {
		return
	}
	h.Set("Access-Control-Allow-Origin", origin)
	h.Set("Access-Control-Allow-Credentials", "true")
	h.Set("Access-Control-Expose-Headers", "Content-Disposition, Retry-After, X-Request-Id")
	if c.Request.Method == http.MethodOptions {
		h.Set("Access-Control-Allow-Methods", "GET, POST, PATCH, DELETE")
		h.Set("Access-Control-Allow-Headers", "Authorization, Content-Type, X-Request-Id")
		h.Set("Access-Control-Max-Age", "600")
		c.AbortWithStatus(http.StatusNoContent)
	}
}

// originCheck protects against cross-site request forgery.
// SameSite cookies alone would not stop a sibling subdomain, or a forged sign-in.
func (s *server) originCheck() (gin.HandlerFunc, error) {
	protection := http.NewCrossOriginProtection()
	for _, origin := range append([]string{s.config.AppURL}, s.config.CORSOrigins...) {
		if err := protection.AddTrustedOrigin(origin); err != nil {
			return nil, err
		}
	}
	return func(c *gin.Context) {
		if !isOAuth(c.FullPath()) && protection.Check(c.Request) != nil {
			fail(c, errForeignOrigin)
		}
	}, nil
}
