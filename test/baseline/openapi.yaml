openapi: 3.0.3
info:
  title: LedgerIQ API
  version: 1.0.0
  license: { name: MIT }
  description: |
    Payment, provisioning and sign-in for homeowners' associations.

    - An operation needs a bearer token unless it says otherwise. "The organisation" is the one in that token.
    - Errors are RFC 9457 problems. Branch on `code`; show `detail` to people.
    - Bodies are JSON, of at most 64 KiB. A POST with nothing to say needs no body.
    - A write from a browser on another origin is refused, unless the operator has listed that origin.
    - "Needs a recent sign-in" means within ten minutes. Otherwise the answer is 403 `reauth_required`:
      re-authenticate by password, passkey or provider, and repeat the request.
    - Replies may gain fields, so ignore those that you do not know.
security:
  - bearerAuth: []
tags:
  - { name: Billing, description: Buying a tenant and paying for it. }
  - { name: Activation, description: How a buyer claims their account. }
  - { name: Sessions, description: "Signing in, staying in and signing out." }
  - { name: Account, description: "A person's address, password and profile." }
  - { name: Second factor, description: Authenticator codes and recovery codes. }
  - { name: Single sign-on, description: Google and Microsoft. }
  - { name: Passkeys, description: WebAuthn credentials. }
  - { name: Onboarding, description: A new association's checklist. }
  - { name: Service, description: Health and keys. }

paths:
  /api/billing/plans:
    get:
      operationId: listPlans
      tags: [Billing]
      summary: List the plans on sale
      security: []
      responses:
        "200":
          description: The plans, cheapest first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PlanList" }
        "500": { $ref: "#/components/responses/Internal" }

  /api/billing/create-checkout-session:
    post:
      operationId: createCheckoutSession
      tags: [Billing]
      summary: Start a Stripe checkout
      description: |
        Send the browser to `url`. Stripe returns it to `/onboarding/pending?session_id=…` after payment,
        or to `/pricing` if the buyer turns back. Without Stripe settings the answer is 503 `not_configured`.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CheckoutRequest" }
      responses:
        "200":
          description: The checkout is open.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Redirect" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/billing/status:
    get:
      operationId: getCheckoutStatus
      tags: [Billing]
      summary: See how far a checkout has come
      description: |
        Poll every three seconds. The answer comes from our database. While the checkout is pending, polling
        also has us ask Stripe, at most every 15 seconds, so a lost webhook delays nobody.
      security: []
      parameters:
        - name: session_id
          in: query
          required: true
          description: The ID that Stripe put in the return address.
          schema: { type: string, pattern: "^[A-Za-z0-9_-]{1,255}$", example: cs_test_a1B2c3 }
      responses:
        "200":
          description: The stage reached, and nothing that identifies the buyer.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/CheckoutStatus" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/billing/subscription:
    get:
      operationId: getSubscription
      tags: [Billing]
      summary: Get the organisation's plan, status and dates
      description: |
        From our own records, so it answers while Stripe is down. Once the organisation is archived, only its
        president and treasurer may ask.
      responses:
        "200":
          description: Where the organisation stands.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Subscription" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/billing/portal:
    post:
      operationId: createPortalSession
      tags: [Billing]
      summary: Open Stripe's customer portal
      description: |
        For the president and treasurer. The address is short-lived, so ask for one at each click. Stripe returns
        the browser to `/billing`.
      responses:
        "200":
          description: The portal.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Redirect" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/billing/resubscribe:
    post:
      operationId: resubscribe
      tags: [Billing]
      summary: Start a checkout that restores the organisation
      description: |
        For the president and treasurer of an archived organisation, which comes back with its books. While a
        subscription is live the answer is 409 `subscription_live`: use the portal. Stripe returns the browser to
        `/billing?session_id=…`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ResubscribeRequest" }
      responses:
        "200":
          description: The checkout is open.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Redirect" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/webhooks/stripe:
    post:
      operationId: receiveStripeWebhook
      tags: [Billing]
      summary: Receive an event from Stripe
      description: |
        Takes events of any API version, of up to 1 MiB. Repeats and other products' events also get 200.
        A 5xx means that the event was not stored, so Stripe sends it again.
      security: []
      x-raw-body-limit: 1048576
      parameters:
        - name: Stripe-Signature
          in: header
          description: Without a valid one the answer is 400 `invalid_signature`.
          schema: { type: string, example: "t=1797811200,v1=5257a869e7ec" }
      requestBody:
        required: true
        description: The event's JSON, byte for byte as it was signed.
        content:
          "*/*":
            schema: { type: string, format: binary }
      responses:
        "200":
          description: The event is stored, or is of no concern to us.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/WebhookReceipt" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/activate:
    get:
      operationId: checkActivation
      tags: [Activation]
      summary: Check an activation link without using it
      description: A link that will not work gives 400 `link_invalid` or `link_expired`, or 409 `already_activated`.
      security: []
      parameters:
        - name: token
          in: query
          required: true
          description: The token in the mailed link.
          schema: { type: string, example: eyJhbGciOiJIUzI1NiJ9.e30.c2ln }
      responses:
        "200":
          description: The link works.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ActivationCheck" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "409": { $ref: "#/components/responses/Conflict" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    post:
      operationId: activate
      tags: [Activation]
      summary: Set a name and password, and sign in
      description: |
        Uses up the link and the person's other activation links. A rejected name or password leaves it unused.
        An established account gives 409 `already_activated` and keeps its password.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ActivateRequest" }
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/resend-activation:
    post:
      operationId: resendActivation
      tags: [Activation]
      summary: Mail a new activation link
      description: Only a buyer who has not activated yet is sent one. Earlier links keep working until one is used.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/EmailRequest" }
      responses:
        "200": { $ref: "#/components/responses/Accepted" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/login:
    post:
      operationId: login
      tags: [Sessions]
      summary: Sign in with a password
      description: |
        An unknown address and a wrong password both give 401 `invalid_credentials`. Someone who is shut out
        of all their organisations gets 403 `organization_suspended`, once the password is right.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/LoginRequest" }
      responses:
        "200": { $ref: "#/components/responses/SignInOutcome" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/refresh:
    post:
      operationId: refresh
      tags: [Sessions]
      summary: Trade the cookie for a new access token and a new cookie
      description: |
        An old cookie gets the session's newest one for as long as its own successor is unused, and for
        30 seconds after. Using it later than that ends the session. A refusal to enter `orgId` changes nothing.
      security:
        - refreshCookie: []
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RefreshRequest" }
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/logout:
    post:
      operationId: logout
      tags: [Sessions]
      summary: End the cookie's session
      description: Its access tokens stop working at once. Without a live session there is nothing to do, and that succeeds too.
      security:
        - refreshCookie: []
        - {}
      responses:
        "204": { $ref: "#/components/responses/SignedOut" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/logout-everywhere:
    post:
      operationId: logoutEverywhere
      tags: [Sessions]
      summary: End all of the person's sessions
      responses:
        "204": { $ref: "#/components/responses/SignedOut" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/switch-org:
    post:
      operationId: switchOrg
      tags: [Sessions]
      summary: Get an access token for another of the person's organisations
      description: The session, its expiry and its cookie stay as they are.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SwitchOrgRequest" }
      responses:
        "200":
          description: The same session, in that organisation.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Session" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/profile:
    get:
      operationId: getProfile
      tags: [Sessions]
      summary: Get the person and their organisations
      responses:
        "200":
          description: The profile, read fresh.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Profile" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    patch:
      operationId: updateProfile
      tags: [Account]
      summary: Change the person's name
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/UpdateProfileRequest" }
      responses:
        "200":
          description: The profile as it now stands.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Profile" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: deleteAccount
      tags: [Account]
      summary: Delete the account
      description: |
        Needs a recent sign-in. The president of an organisation that is still subscribed gets 409
        `last_president`.
      responses:
        "204": { $ref: "#/components/responses/SignedOut" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/session:
    get:
      operationId: getSession
      tags: [Sessions]
      summary: Get what a token stands for now
      description: |
        For the accounting backend. A token's claims can be an hour old; this is read fresh.
        It answers in every organisation status, and the caller enforces `orgStatus`.
      responses:
        "200":
          description: The session is live.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SessionState" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/register:
    post:
      operationId: register
      tags: [Account]
      summary: Create an account
      description: |
        Makes a person, never a tenant, and mails a link to verify the address. An address in use gives 409
        `email_taken`.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RegisterRequest" }
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/verify-email:
    post:
      operationId: verifyEmail
      tags: [Account]
      summary: Confirm an address
      description: |
        Takes the token mailed at registration, or the one mailed to a new address. Only the account that asked
        for the link can use it.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/TokenRequest" }
      responses:
        "200":
          description: The profile, with the address confirmed.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Profile" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/resend-verification:
    post:
      operationId: resendVerification
      tags: [Account]
      summary: Mail a new link to verify the address
      description: Does nothing if the address is verified.
      responses:
        "200": { $ref: "#/components/responses/Accepted" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/forgot-password:
    post:
      operationId: forgotPassword
      tags: [Account]
      summary: Mail a link to reset the password
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/EmailRequest" }
      responses:
        "200": { $ref: "#/components/responses/Accepted" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/reset-password:
    post:
      operationId: resetPassword
      tags: [Account]
      summary: Set a new password from a mailed link
      description: |
        Ends every session, then signs in. A second factor stays on, and is asked for. A rejected password leaves
        the link unused.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ResetPasswordRequest" }
      responses:
        "200": { $ref: "#/components/responses/SignInOutcome" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/change-password:
    post:
      operationId: changePassword
      tags: [Account]
      summary: Change the password, or set a first one
      description: |
        Needs a recent sign-in. Ends the person's other sessions. A wrong current password gives 403
        `wrong_password`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ChangePasswordRequest" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/change-email:
    post:
      operationId: changeEmail
      tags: [Account]
      summary: Ask to move to a new address
      description: |
        Needs a recent sign-in. Mails a link to the new address and a notice to the old. Nothing changes until
        `verify-email` gets the link's token.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/EmailRequest" }
      responses:
        "200": { $ref: "#/components/responses/Accepted" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/methods:
    get:
      operationId: getSignInMethods
      tags: [Account]
      summary: List the person's ways of signing in
      responses:
        "200":
          description: What the person can sign in, or re-authenticate, with.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SignInMethods" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/reauthenticate:
    post:
      operationId: reauthenticate
      tags: [Account]
      summary: Renew the sign-in with a password
      description: |
        Answers `reauth_required` for ten minutes. A failure is 403, never 401: `wrong_password`, `code_required`
        or `wrong_code`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ReauthenticateRequest" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/sessions:
    get:
      operationId: listDevices
      tags: [Sessions]
      summary: List the person's live sessions
      responses:
        "200":
          description: The sessions, last used first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/DeviceList" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: revokeOtherDevices
      tags: [Sessions]
      summary: End the person's other sessions
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/sessions/{id}:
    delete:
      operationId: revokeDevice
      tags: [Sessions]
      summary: End one of the person's sessions
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/mfa/status:
    get:
      operationId: getMfaStatus
      tags: [Second factor]
      summary: See whether an authenticator app is enrolled
      responses:
        "200":
          description: The state of the second factor.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/MfaStatus" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/mfa/setup:
    post:
      operationId: setUpMfa
      tags: [Second factor]
      summary: Get a secret for an authenticator app
      description: |
        Needs a recent sign-in. The secret counts for nothing until `enable`. With one enabled, the answer is 409
        `mfa_enabled`.
      responses:
        "200":
          description: The secret, in three forms.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/MfaSetup" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/mfa/enable:
    post:
      operationId: enableMfa
      tags: [Second factor]
      summary: Turn the second factor on with a first code
      description: Needs a recent sign-in.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/TokenRequest" }
      responses:
        "200": { $ref: "#/components/responses/RecoveryCodesIssued" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/mfa/verify:
    post:
      operationId: verifyMfa
      tags: [Second factor]
      summary: Finish a sign-in with a code
      description: |
        A challenge lasts five minutes, allows five tries and works once; after that it gives 401
        `challenge_expired`. A wrong or used code gives 401 `invalid_code`.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/VerifyMfaRequest" }
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/mfa/disable:
    post:
      operationId: disableMfa
      tags: [Second factor]
      summary: Turn the second factor off
      description: Needs a recent sign-in. It also needs the password, if the person has one.
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/DisableMfaRequest" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/mfa/recovery-codes:
    post:
      operationId: regenerateRecoveryCodes
      tags: [Second factor]
      summary: Replace the recovery codes
      description: Needs a recent sign-in.
      responses:
        "200": { $ref: "#/components/responses/RecoveryCodesIssued" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/sso/providers:
    get:
      operationId: getSsoProviders
      tags: [Single sign-on]
      summary: See which providers are set up
      security: []
      responses:
        "200":
          description: True for each that can be used.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SsoProviders" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/google:
    get:
      operationId: startGoogleSignIn
      tags: [Single sign-on]
      summary: Send the browser to Google
      security: []
      responses:
        "303": { $ref: "#/components/responses/SeeOther" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/google/callback:
    get:
      operationId: finishGoogleSignIn
      tags: [Single sign-on]
      summary: Receive the browser back from Google
      description: |
        Sets the cookie and goes to `/sso-callback`, which calls `refresh`. Where a second factor is due, it
        clears the cookie and goes to `/sso-callback#mfaToken=…`. A failure goes to `/login?error=` with its code.
      security: []
      parameters:
        - $ref: "#/components/parameters/OAuthState"
        - $ref: "#/components/parameters/OAuthCode"
        - $ref: "#/components/parameters/OAuthError"
      responses:
        "303": { $ref: "#/components/responses/SeeOther" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/azure:
    get:
      operationId: startAzureSignIn
      tags: [Single sign-on]
      summary: Send the browser to Microsoft
      security: []
      responses:
        "303": { $ref: "#/components/responses/SeeOther" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/azure/callback:
    get:
      operationId: finishAzureSignIn
      tags: [Single sign-on]
      summary: Receive the browser back from Microsoft
      description: |
        Sets the cookie and goes to `/sso-callback`, which calls `refresh`. Where a second factor is due, it
        clears the cookie and goes to `/sso-callback#mfaToken=…`. A failure goes to `/login?error=` with its code.
      security: []
      parameters:
        - $ref: "#/components/parameters/OAuthState"
        - $ref: "#/components/parameters/OAuthCode"
        - $ref: "#/components/parameters/OAuthError"
      responses:
        "303": { $ref: "#/components/responses/SeeOther" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/sso/link/{provider}:
    post:
      operationId: linkSso
      tags: [Single sign-on]
      summary: Start linking a provider
      description: |
        Needs a recent sign-in. Send the browser to `url`. It comes back to `/settings?linked=…`, or
        `/settings?error=…`.
      parameters:
        - $ref: "#/components/parameters/Provider"
      responses:
        "200": { $ref: "#/components/responses/ProviderAddress" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/sso/reauthenticate/{provider}:
    post:
      operationId: reauthenticateWithSso
      tags: [Single sign-on]
      summary: Start renewing the sign-in at a linked provider
      description: |
        Send the browser to `url`. It comes back to `/sso-callback#reauthenticated`, or `/sso-callback#error=…`.
      parameters:
        - $ref: "#/components/parameters/Provider"
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SecondFactorRequest" }
      responses:
        "200": { $ref: "#/components/responses/ProviderAddress" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/sso/unlink/{provider}:
    delete:
      operationId: unlinkSso
      tags: [Single sign-on]
      summary: Unlink a provider
      description: |
        Needs a recent sign-in. It is not linked automatically again. The last way of signing in gives 409
        `last_sign_in_method`.
      parameters:
        - $ref: "#/components/parameters/Provider"
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/passkeys:
    get:
      operationId: listPasskeys
      tags: [Passkeys]
      summary: List the person's passkeys
      responses:
        "200":
          description: The passkeys, oldest first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PasskeyList" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/passkeys/register-options:
    post:
      operationId: getPasskeyRegisterOptions
      tags: [Passkeys]
      summary: Start adding a passkey
      description: Needs a recent sign-in.
      responses:
        "200":
          description: For `startRegistration` in @simplewebauthn/browser, as it is.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/WebAuthnJson" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/passkeys/register:
    post:
      operationId: registerPasskey
      tags: [Passkeys]
      summary: Finish adding a passkey
      description: Needs a recent sign-in.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RegisterPasskeyRequest" }
      responses:
        "200":
          description: The new passkey.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Passkey" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/passkeys/login-options:
    post:
      operationId: getPasskeyLoginOptions
      tags: [Passkeys]
      summary: Start signing in with a passkey
      description: |
        The options are the same for everyone, and work for five minutes in the browser that holds the reply's
        cookie.
      security: []
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/PasskeyLoginOptionsRequest" }
      responses:
        "200": { $ref: "#/components/responses/PasskeyCeremony" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/passkeys/login:
    post:
      operationId: loginWithPasskey
      tags: [Passkeys]
      summary: Finish signing in with a passkey
      description: A passkey verifies its user, so no second factor is asked for.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/PasskeyLoginRequest" }
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/passkeys/reauthenticate:
    post:
      operationId: reauthenticateWithPasskey
      tags: [Passkeys]
      summary: Renew the sign-in with a passkey
      description: Start with `login-options`. A failure is 403 `wrong_passkey`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/PasskeyLoginRequest" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/passkeys/{id}:
    patch:
      operationId: renamePasskey
      tags: [Passkeys]
      summary: Rename a passkey
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RenamePasskeyRequest" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: removePasskey
      tags: [Passkeys]
      summary: Remove a passkey
      description: Needs a recent sign-in. The last way of signing in gives 409 `last_sign_in_method`.
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/onboarding/progress:
    get:
      operationId: getOnboardingProgress
      tags: [Onboarding]
      summary: Get the organisation's checklist
      responses:
        "200": { $ref: "#/components/responses/Checklist" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    patch:
      operationId: completeOnboardingStep
      tags: [Onboarding]
      summary: Mark a step complete
      description: For the president, vice president, treasurer, secretary and manager. Repeating it changes nothing.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OnboardingStepRequest" }
      responses:
        "200": { $ref: "#/components/responses/Checklist" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /.well-known/jwks.json:
    get:
      operationId: getJwks
      tags: [Service]
      summary: Get the keys that verify access tokens
      security: []
      responses:
        "200":
          description: An RFC 7517 key set.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/KeySet" }
        "500": { $ref: "#/components/responses/Internal" }

  /healthz:
    get:
      operationId: getLiveness
      tags: [Service]
      summary: See whether the process is up
      security: []
      responses:
        "200": { $ref: "#/components/responses/Healthy" }
        "500": { $ref: "#/components/responses/Internal" }

  /readyz:
    get:
      operationId: getReadiness
      tags: [Service]
      summary: See whether the process can reach its database
      security: []
      responses:
        "200": { $ref: "#/components/responses/Healthy" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  securitySchemes:
    bearerAuth:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: |
        An ES256 token that lasts an hour, with the claims `iss aud exp iat sub sid email` and, in an
        organisation, `orgId orgStatus role`. `iss` is the service's address and `aud` is `ledgeriq`.
    refreshCookie:
      type: apiKey
      in: cookie
      name: ledgeriq_rt

  parameters:
    Id: { name: id, in: path, required: true, schema: { type: string, format: uuid } }
    Provider: { name: provider, in: path, required: true, schema: { $ref: "#/components/schemas/SsoProvider" } }
    OAuthState: { name: state, in: query, allowEmptyValue: true, schema: { type: string } }
    OAuthCode: { name: code, in: query, allowEmptyValue: true, schema: { type: string } }
    OAuthError: { name: error, in: query, allowEmptyValue: true, schema: { type: string, example: access_denied } }

  headers:
    BrowserCookie:
      description: An HttpOnly, SameSite=Lax cookie that ties the attempt to this browser. Send it back with the next step.
      schema: { type: string }
    RefreshCookie:
      description: "`ledgeriq_rt`: HttpOnly, SameSite=Strict, Path=/api/auth, and Secure where the service's address is https."
      schema: { type: string }

  responses:
    SignedIn:
      description: A session.
      headers:
        Set-Cookie: { $ref: "#/components/headers/RefreshCookie" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Session" }
    SignInOutcome:
      description: A session, or a challenge where a second factor is due.
      headers:
        Set-Cookie: { $ref: "#/components/headers/RefreshCookie" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/SignInResult" }
    Done:
      description: Done.
    Accepted:
      description: The same answer for every address.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Acknowledgement" }
    RecoveryCodesIssued:
      description: Ten codes that each work once. They are never shown again.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/RecoveryCodes" }
    SeeOther:
      description: Where the browser goes next.
      headers:
        Location: { required: true, schema: { type: string } }
        Set-Cookie: { schema: { type: string } }
    ProviderAddress:
      description: The provider's sign-in page.
      headers:
        Set-Cookie: { $ref: "#/components/headers/BrowserCookie" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Redirect" }
    PasskeyCeremony:
      description: For `startAuthentication` in @simplewebauthn/browser, as it is.
      headers:
        Set-Cookie: { $ref: "#/components/headers/BrowserCookie" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/WebAuthnJson" }
    SignedOut:
      description: Signed out, and the cookie is cleared.
      headers:
        Set-Cookie: { $ref: "#/components/headers/RefreshCookie" }
    Checklist:
      description: The checklist as it stands.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/OnboardingProgress" }
    Healthy:
      description: All is well.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Health" }
    BadRequest:
      description: Bad input. Nothing was changed.
      content: &problem
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
    Unauthenticated:
      description: No valid credentials.
      content: *problem
    Forbidden:
      description: Not allowed, by role, by the organisation's status or by the request's origin.
      content: *problem
    NotFound:
      description: Absent, or another tenant's.
      content: *problem
    Conflict:
      description: It conflicts with what has already happened.
      content: *problem
    TooLarge:
      description: The body is past its limit.
      content: *problem
    Throttled:
      description: Too many attempts.
      headers:
        Retry-After:
          description: Seconds to wait.
          required: true
          schema: { type: integer, minimum: 1 }
      content: *problem
    Internal:
      description: A fault of ours. The log holds its cause, under `requestId`.
      content: *problem
    Unavailable:
      description: Something that we depend on is down. Try again.
      content: *problem

  schemas:
    Problem:
      type: object
      required: [title, status, code, detail, requestId]
      properties:
        title: { type: string, example: Bad Request }
        status: { type: integer, example: 400 }
        code: { type: string, pattern: "^[a-z]+(_[a-z]+)*$", example: invalid_input }
        detail: { type: string, example: A password needs at least 8 characters. }
        errors:
          type: array
          items: { $ref: "#/components/schemas/FieldError" }
        requestId: { type: string, description: Also in the `X-Request-Id` header and the log., example: 4ZP6QKXW2M7BT5RD }
    FieldError:
      type: object
      required: [field, message]
      properties:
        field: { type: string, example: password }
        message: { type: string, example: A password needs at least 8 characters. }
    Acknowledgement:
      type: object
      required: [success]
      properties:
        success: { type: boolean, example: true }
    Health:
      type: object
      required: [status]
      properties:
        status: { type: string, example: ok }
    Redirect:
      type: object
      required: [url]
      properties:
        url: { type: string, example: "https://checkout.stripe.com/c/pay/cs_test_a1B2c3" }

    PlanId:
      type: string
      enum: [starter, professional, enterprise]
    Plan:
      type: object
      required: [id, name, priceCents, currency, interval, unitLimit]
      properties:
        id: { $ref: "#/components/schemas/PlanId" }
        name: { type: string, example: Starter }
        priceCents: { type: integer, example: 2900 }
        currency: { type: string, example: usd }
        interval: { type: string, example: month }
        unitLimit: { type: integer, nullable: true, description: Null where there is none., example: 50 }
    PlanList:
      type: object
      required: [items, trialDays, checkoutAvailable]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/Plan" }
        trialDays: { type: integer, description: Free days before the first charge., example: 0 }
        checkoutAvailable: { type: boolean, description: False until the operator has set up Stripe. }
    CheckoutRequest:
      type: object
      required: [planId]
      properties:
        planId: { $ref: "#/components/schemas/PlanId" }
        email:
          type: string
          description: Filled in at Stripe, which otherwise asks for it. The activation link goes there.
          example: president@example.com
        businessName:
          type: string
          description: The association's name, on one line of at most 200 characters.
          example: Maple Court HOA
    CheckoutStatus:
      type: object
      required: [status]
      properties:
        status:
          type: string
          enum: [not_configured, pending, provisioning, active]
        payment:
          type: string
          description: Only while `pending`, and only once there is something to say.
          enum: [processing, failed, expired]
      example: { status: pending, payment: processing }
    ResubscribeRequest:
      type: object
      required: [planId]
      properties:
        planId: { $ref: "#/components/schemas/PlanId" }
    Subscription:
      type: object
      required: [plan, status, subscriptionStatus, currentPeriodEnd, trialEndsAt, cancelAt, endedAt, graceEndsAt, unitsUsed, unitLimit, canManage]
      properties:
        plan: { $ref: "#/components/schemas/PlanId" }
        status: { $ref: "#/components/schemas/OrgStatus" }
        subscriptionStatus: { type: string, description: "Stripe's own word. Go by `status` for access.", example: active }
        currentPeriodEnd: { type: string, format: date-time, nullable: true, description: "The next renewal. It does not mean paid until then." }
        trialEndsAt: { type: string, format: date-time, nullable: true, description: "It may be in the past." }
        cancelAt: { type: string, format: date-time, nullable: true, description: "A cancellation that is still to come." }
        endedAt: { type: string, format: date-time, nullable: true, description: "When the subscription ended." }
        graceEndsAt: { type: string, format: date-time, nullable: true, description: "When a past-due organisation becomes, or became, read-only." }
        unitsUsed: { type: integer, example: 42 }
        unitLimit: { type: integer, nullable: true, description: Null where there is none., example: 50 }
        canManage: { type: boolean, description: Whether the caller may use the portal and resubscribe. }
        payment:
          type: string
          description: The payment that is outstanding, if one is. For an archived organisation, that of its resubscription.
          enum: [processing, failed, needs_action]
        paymentUrl:
          type: string
          description: Stripe's page for the unpaid invoice. Only for those who can manage.
          example: "https://invoice.stripe.com/i/acct_1/test_a1B2c3"
    WebhookReceipt:
      type: object
      required: [received]
      properties:
        received: { type: boolean, example: true }

    ActivationCheck:
      type: object
      required: [valid, email, orgName, orgId, userId]
      properties:
        valid: { type: boolean, example: true }
        email: { type: string, example: president@example.com }
        orgName: { type: string, example: Maple Court HOA }
        orgId: { type: string, format: uuid }
        userId: { type: string, format: uuid }
    ActivateRequest:
      type: object
      required: [token, password, fullName]
      properties:
        token: { type: string, example: eyJhbGciOiJIUzI1NiJ9.e30.c2ln }
        password: { $ref: "#/components/schemas/NewPassword" }
        fullName: { $ref: "#/components/schemas/FullName" }
    EmailRequest:
      type: object
      required: [email]
      properties:
        email: { type: string, example: president@example.com }
    LoginRequest:
      type: object
      required: [email, password]
      properties:
        email: { type: string, description: "Trimmed, and matched without regard to case.", example: president@example.com }
        password: { type: string, format: password, example: lantern-orchard-nine-tides }
    RefreshRequest:
      type: object
      properties:
        orgId: { type: string, format: uuid, description: "Without it, the organisation last used." }
    SwitchOrgRequest:
      type: object
      required: [orgId]
      properties:
        orgId: { type: string, format: uuid }

    Role:
      type: string
      enum: [president, vice_president, treasurer, secretary, member_at_large, manager, homeowner, viewer]
    OrgStatus:
      type: string
      description: |
        `active` and `past_due` allow everything; `read_only` allows reads, export and billing;
        `archived` allows export and billing; `provisioning` and `suspended` allow nothing.
      enum: [provisioning, active, past_due, read_only, archived, suspended]
      example: active
    User:
      type: object
      required: [id, email, fullName, emailVerified]
      properties:
        id: { type: string, format: uuid }
        email: { type: string, example: president@example.com }
        fullName: { type: string, example: Board President }
        emailVerified: { type: boolean }
    Organization:
      type: object
      required: [id, name, role, plan, status]
      properties:
        id: { type: string, format: uuid }
        name: { type: string, example: Maple Court HOA }
        role: { $ref: "#/components/schemas/Role" }
        plan: { $ref: "#/components/schemas/PlanId" }
        status: { $ref: "#/components/schemas/OrgStatus" }
    Profile:
      type: object
      required: [user, currentOrg, organizations]
      properties:
        user: { $ref: "#/components/schemas/User" }
        currentOrg:
          nullable: true
          allOf: [{ $ref: "#/components/schemas/Organization" }]
        organizations:
          type: array
          items: { $ref: "#/components/schemas/Organization" }
    Session:
      allOf:
        - type: object
          required: [accessToken, expiresIn]
          properties:
            accessToken: { type: string, example: eyJhbGciOiJFUzI1NiJ9.e30.c2ln }
            expiresIn: { type: integer, description: Seconds until the access token expires., example: 3600 }
        - $ref: "#/components/schemas/Profile"
    MfaChallenge:
      type: object
      required: [mfaRequired, mfaToken]
      properties:
        mfaRequired: { type: boolean, example: true }
        mfaToken: { type: string }
    SignInResult:
      oneOf:
        - $ref: "#/components/schemas/Session"
        - $ref: "#/components/schemas/MfaChallenge"
    SessionState:
      type: object
      description: The organisation's fields are absent when the token has no organisation, or its holder has left it.
      required: [sessionId, user]
      properties:
        sessionId: { type: string, format: uuid }
        user: { $ref: "#/components/schemas/User" }
        orgId: { type: string, format: uuid }
        orgName: { type: string, example: Maple Court HOA }
        orgStatus: { $ref: "#/components/schemas/OrgStatus" }
        role: { $ref: "#/components/schemas/Role" }
        plan: { $ref: "#/components/schemas/PlanId" }
        schemaName: { type: string, example: tenant_k3v7q2m5x6ab }
        unitLimit:
          type: integer
          nullable: true
          x-omitempty: false
          description: "Null where the plan has none, or there is no organisation."
          example: 50
    KeySet:
      type: object
      required: [keys]
      properties:
        keys:
          type: array
          items: { $ref: "#/components/schemas/Key" }
    Key:
      type: object
      required: [kty, use, alg, kid, crv, x, "y"]
      properties:
        kty: { type: string, example: EC }
        use: { type: string, example: sig }
        alg: { type: string, example: ES256 }
        kid: { type: string }
        crv: { type: string, example: P-256 }
        x: { type: string }
        "y": { type: string }

    NewPassword:
      type: string
      format: password
      description: 8 to 256 characters of any kind, unless the operator asks for more. Common passwords are refused.
      example: lantern-orchard-nine-tides
    FullName: { type: string, description: One line of at most 200 characters., example: Board President }
    RegisterRequest:
      type: object
      required: [email, password, fullName]
      properties:
        email: { type: string, example: president@example.com }
        password: { $ref: "#/components/schemas/NewPassword" }
        fullName: { $ref: "#/components/schemas/FullName" }
    TokenRequest:
      type: object
      required: [token]
      properties:
        token: { type: string }
    ResetPasswordRequest:
      type: object
      required: [token, password]
      properties:
        token: { type: string }
        password: { $ref: "#/components/schemas/NewPassword" }
    ChangePasswordRequest:
      type: object
      required: [newPassword]
      properties:
        currentPassword: { type: string, format: password, description: Required of anyone who has one. }
        newPassword: { $ref: "#/components/schemas/NewPassword" }
    UpdateProfileRequest:
      type: object
      required: [fullName]
      properties:
        fullName: { $ref: "#/components/schemas/FullName" }
    ReauthenticateRequest:
      type: object
      required: [password]
      properties:
        password: { type: string, format: password, example: lantern-orchard-nine-tides }
        token: { type: string, description: "An authenticator or recovery code, if a second factor is enrolled.", example: "492817" }
    SecondFactorRequest:
      type: object
      properties:
        token: { type: string, description: "An authenticator or recovery code, if a second factor is enrolled.", example: "492817" }
    SignInMethods:
      type: object
      required: [password, mfa, passkeys, identities]
      properties:
        password: { type: boolean }
        mfa: { type: boolean }
        passkeys: { type: integer, description: How many there are., example: 1 }
        identities:
          type: array
          items: { $ref: "#/components/schemas/Identity" }
    Device:
      type: object
      required: [id, name, address, createdAt, lastUsedAt, current]
      properties:
        id: { type: string, format: uuid }
        name: { type: string, example: Firefox on Windows }
        address: { type: string, description: The network address at sign-in., example: 192.0.2.1 }
        createdAt: { type: string, format: date-time }
        lastUsedAt: { type: string, format: date-time, description: The last sign-in or refresh. }
        current: { type: boolean, description: True for the session that asks. }
    DeviceList:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/Device" }

    MfaStatus:
      type: object
      required: [enabled, recoveryCodesRemaining]
      properties:
        enabled: { type: boolean }
        recoveryCodesRemaining: { type: integer, example: 10 }
    MfaSetup:
      type: object
      required: [qrCodeDataUrl, secret, uri]
      properties:
        qrCodeDataUrl: { type: string, example: "data:image/png;base64,iVBORw0KGgo" }
        secret: { type: string, example: JBSWY3DPEHPK3PXP }
        uri: { type: string, example: "otpauth://totp/LedgerIQ:president@example.com?secret=JBSWY3DPEHPK3PXP" }
    RecoveryCodes:
      type: object
      required: [recoveryCodes]
      properties:
        recoveryCodes:
          type: array
          items: { type: string, example: K3V7-Q2M5-X6AB-ZP4W-T7RD-2MHN }
    VerifyMfaRequest:
      type: object
      required: [mfaToken, token]
      properties:
        mfaToken: { type: string }
        token: { type: string, description: "Spaces, dashes and case are ignored.", example: "492817" }
        useRecovery: { type: boolean, description: "Accepted but not needed, since the length of a code tells which kind it is." }
    DisableMfaRequest:
      type: object
      properties:
        password: { type: string, format: password, example: lantern-orchard-nine-tides }

    SsoProvider:
      type: string
      enum: [google, azure]
    SsoProviders:
      type: object
      required: [google, azure]
      properties:
        google: { type: boolean }
        azure: { type: boolean }
    Identity:
      type: object
      required: [provider, email]
      properties:
        provider: { $ref: "#/components/schemas/SsoProvider" }
        email: { type: string, description: "As the provider gave it, if it did.", example: president@example.com }

    WebAuthnJson:
      type: object
      description: Options or a credential, in WebAuthn's JSON form.
      additionalProperties: true
    Passkey:
      type: object
      required: [id, deviceName, createdAt, lastUsedAt]
      properties:
        id: { type: string, format: uuid }
        deviceName: { type: string, example: Kitchen laptop }
        createdAt: { type: string, format: date-time }
        lastUsedAt: { type: string, format: date-time, nullable: true }
    PasskeyList:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/Passkey" }
    RegisterPasskeyRequest:
      type: object
      required: [response]
      properties:
        response: { $ref: "#/components/schemas/WebAuthnJson" }
        deviceName: { type: string, description: One line of at most 200 characters., example: Kitchen laptop }
    RenamePasskeyRequest:
      type: object
      required: [deviceName]
      properties:
        deviceName: { type: string, description: One line of at most 200 characters., example: Kitchen laptop }
    PasskeyLoginOptionsRequest:
      type: object
      properties:
        email: { type: string, description: "Ignored, so that the reply reveals no account." }
    PasskeyLoginRequest:
      type: object
      required: [response, challenge]
      properties:
        response: { $ref: "#/components/schemas/WebAuthnJson" }
        challenge: { type: string, description: "From the options. It only finds the ceremony that the server holds." }

    OnboardingStep:
      type: string
      enum: [profile, workspace, invite_member, first_workflow]
    OnboardingStepRequest:
      type: object
      required: [step]
      properties:
        step: { $ref: "#/components/schemas/OnboardingStep" }
    OnboardingProgress:
      type: object
      required: [completedSteps, completedAt, requiredSteps]
      properties:
        completedSteps:
          type: array
          items: { $ref: "#/components/schemas/OnboardingStep" }
        completedAt: { type: string, format: date-time, nullable: true }
        requiredSteps:
          type: array
          items: { $ref: "#/components/schemas/OnboardingStep" }
