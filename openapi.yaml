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
    - Replies may gain fields, so ignore those that you do not know.
security:
  - bearerAuth: []
tags:
  - { name: Billing, description: From choosing a plan to a ready tenant. }
  - { name: Activation, description: How a buyer claims their account. }
  - { name: Sessions, description: "Signing in, staying in and signing out." }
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
        "200":
          description: The same answer for every address.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Acknowledgement" }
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
        "200":
          description: A session, or a challenge where a second factor is due.
          headers:
            Set-Cookie: { $ref: "#/components/headers/RefreshCookie" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SignInResult" }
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

  headers:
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
        password:
          type: string
          format: password
          description: 8 to 256 characters of any kind. Common passwords are refused.
          example: lantern-orchard-nine-tides
        fullName: { type: string, description: One line of at most 200 characters., example: Board President }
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
