package httpapi

import (
	"errors"
	"net/http"
	"strings"

	"github.com/gin-gonic/gin"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// enforce authenticates and validates each request as the contract requires.
// It authenticates first, so that validation errors reveal nothing to an anonymous visitor.
func (s *server) enforce(contract Contract) gin.HandlerFunc {
	return func(c *gin.Context) {
		op, described := contract[c.Request.Method+" "+c.FullPath()]
		if !described {
			fail(c, errNoSuchRoute)
			return
		}
		// Authenticated reads never use the device name or the browser cookie, so skip parsing them.
		if call := stateOf(c.Request.Context()); op.public || c.Request.Method != http.MethodGet {
			call.who.Client.Device = deviceOf(c.Request)
			call.who.Client.Browser = call.cookies(s.cookieName(browserCookie))
			// Only a public operation can sign someone in.
			if op.public {
				call.who.Client.DeviceKey, c.Writer = s.secretsOf(call, deviceCookie), cookieWriter{c.Writer, call}
				call.who.Client.Remembered = s.rememberedSecrets(call)
				// Every browser sends one or the other with a POST, or with a navigation to a secure site.
				call.who.Client.Program = c.GetHeader("Origin")+c.GetHeader("Sec-Fetch-Site") == ""
			}
		}
		var err error
		if !op.public || op.takesBearer && c.GetHeader("Authorization") != "" {
			err = s.authenticate(c, op)
		}
		if err == nil || op.ignoresBadToken && errors.Is(err, identity.ErrUnauthenticated) {
			err = s.admit(c, op)
		}
		if err != nil {
			fail(c, err)
		}
	}
}

// admit validates the request. An upload first waits for its turn, which it keeps until it is answered, so that only a
// few are in memory at once.
func (s *server) admit(c *gin.Context, op operation) error {
	if !op.multipart {
		return op.validate(c)
	}
	ctx := c.Request.Context()
	release, err := s.uploads.Take(ctx, stateOf(ctx).who.OrgID)
	if err != nil {
		return err
	}
	defer release()
	if err := op.validate(c); err != nil {
		return err
	}
	defer saveMemory()()
	c.Next()
	return nil
}

func (s *server) authenticate(c *gin.Context, op operation) error {
	scheme, token, _ := strings.Cut(c.GetHeader("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return identity.ErrUnauthenticated
	}
	ctx := c.Request.Context()
	call := stateOf(ctx)
	resolve := s.Resolver.Authenticate
	if op.service {
		resolve = s.Inspector.AuthenticateService
	}
	who, err := resolve(ctx, call.who, strings.TrimSpace(token))
	if err != nil {
		return err
	}
	switch call.who = who; {
	case op.console:
		call.who, err = who.AsConsole()
	case op.ownSession, who.Visiting() && !op.support:
		err = who.RequireOwnSession()
	}
	return err
}
