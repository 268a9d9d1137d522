openapi: 3.0.3
info:
  title: LedgerIQ API
  version: 1.0.0
  license: { name: MIT }
  description: |
    Payment, provisioning and sign-in for homeowners' associations.

    - An operation needs a bearer token unless it says otherwise. "The organisation" is the one in that token.
    - Errors are RFC 9457 problems. Branch on `code`; show `detail` to people. docs/errors.md lists the codes.
      A status has an example of each code that it can carry, of which one operation gives only a few.
    - Bodies are JSON, of at most 64 KiB unless the operation says otherwise. A POST with nothing to say needs no body.
    - A write from a browser on another origin is refused, unless the operator has listed that origin.
    - "Needs a recent sign-in" means within ten minutes. Otherwise the answer is 403 `reauth_required`:
      re-authenticate by password, passkey or provider, and repeat the request.
    - An application's token may not manage a person's account. Where it is refused, the answer is
      403 `application_forbidden`.
    - A support visit's token may call only the operations marked `x-support` in the YAML. Elsewhere the answer is
      403 `support_read_only`.
    - Under `/oauth/`, bodies are forms and errors are OAuth's own.
    - The webhook that we send is under `x-webhooks` in [the YAML](/openapi.yaml), and its body is the schema `WebhookEvent`.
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
  - { name: Organisation, description: An association's details and rules. }
  - { name: Members, description: "Roles, invitations and the presidency." }
  - { name: Chart of accounts, description: The accounts in an association's books. }
  - { name: Units, description: An association's homes and their owners. }
  - { name: History, description: The audit log and the export. }
  - { name: OpenID, description: "How the operator's own applications sign people in. docs/openid.md explains it." }
  - { name: Service API, description: "Every association, its members and its changes, for a backend." }
  - { name: Operators, description: "The console. It needs an operator's own session, in which they gave a second factor or a passkey. docs/console.md explains it." }
  - { name: Service, description: "Health, keys and who to contact." }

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

        A token is optional, and one that does not work is ignored. With one, `email` defaults to the caller's
        verified address, so the association joins their account with nothing to activate.
      x-ignore-bad-token: true
      security:
        - bearerAuth: []
        - {}
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CheckoutRequest" }
      responses:
        "200":
          description: The checkout is open.
          headers:
            Set-Cookie: { $ref: "#/components/headers/CheckoutCookie" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Redirect" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/billing/correct-email:
    post:
      operationId: correctCheckoutEmail
      tags: [Billing]
      summary: Correct the address that a checkout was paid under
      description: |
        Moves that one checkout's association to the address, and mails it. Links mailed to the old address
        stop opening that association. The answer is the same whether or not the address has an account.
        Without the cookie that opening the checkout set, or after 30 days, the answer is 403 `not_your_checkout`.
        Once the association belongs to an activated account, it is 409 `already_activated`. A correction to such an
        account can itself be corrected for a week, until its owner next uses LedgerIQ.
      security:
        - checkoutCookie: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/CorrectEmailRequest" }
      responses:
        "200": { $ref: "#/components/responses/Accepted" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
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
      x-support: true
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
    patch:
      operationId: updateSubscription
      tags: [Billing]
      summary: Choose the billing email, or how to pay
      description: |
        For those who can pay. Switching to `invoice` is 400 where that is not offered, and 409
        `first_payment_required` until the organisation has paid once. Switching back needs a card or an account on
        file, or is 409 `no_payment_method`. Neither affects an invoice that has been issued. It is safe to repeat.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SubscriptionUpdate" }
      responses:
        "200":
          description: Where the organisation now stands.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Subscription" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/billing/change-plan:
    post:
      operationId: changePlan
      tags: [Billing]
      summary: Move to another plan or interval
      description: |
        For those who can pay. A larger plan, or a year in place of a month, is invoiced at once for the rest of the
        period, and takes effect with its payment. Any other change, and a change of interval by bank debit, waits for
        the end of the period. During a trial, every change is immediate and free. A choice replaces any change that was
        to come, and is safe to repeat.

        It is 409 `too_many_units` for a plan that is too small, `payment_outstanding` while a bill is unpaid or a bank
        payment is clearing, and `payment_failed` if the upgrade's payment is declined, which leaves the plan as it was.
      parameters:
        - $ref: "#/components/parameters/DryRun"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ChangePlanRequest" }
      responses:
        "200":
          description: What was done, or would be.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PlanChange" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: withdrawPlanChange
      tags: [Billing]
      summary: Withdraw a change of plan that is to come
      description: For those who can pay. It also withdraws an upgrade that is unpaid, and succeeds if there is neither.
      responses:
        "204": { description: The plan stays as it is. }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/billing/invoices:
    get:
      operationId: listInvoices
      tags: [Billing]
      summary: List the organisation's invoices
      description: |
        For those who can pay, and the accountant. Every invoice is on the one page. Its links open for anyone who has
        them, and expire, so ask again rather than storing them.
      responses:
        "200":
          description: The invoices, newest first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/InvoiceList" }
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
              example: { url: "https://billing.stripe.com/p/session/test_a1B2c3" }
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
        subscription is live the answer is 409 `subscription_live`: use the portal. A plan that is too small is 409
        `too_many_units`. Stripe returns the browser to `/billing?session_id=…`.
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
            example: '{"id": "evt_1", "type": "checkout.session.completed", "livemode": false, "data": {"object": {"id": "cs_test_a1B2c3"}}}'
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

  /api/auth/email-code:
    post:
      operationId: requestEmailCode
      tags: [Sessions]
      summary: Mail a code to sign in with
      description: |
        The answer is the same for every address, but only one that has an account is mailed. The code has six digits,
        and works once, for ten minutes, with this reply's `challenge` and cookie.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/EmailRequest" }
      responses:
        "200":
          description: The challenge that the code answers.
          headers:
            Set-Cookie: { $ref: "#/components/headers/BrowserCookie" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/EmailCodeChallenge" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/email-code/verify:
    post:
      operationId: verifyEmailCode
      tags: [Sessions]
      summary: Sign in with a mailed code
      description: |
        It stands in for the password, so a second factor is still asked for. A wrong code gives 401 `invalid_code`.
        After five tries or ten minutes, or without the cookie, the answer is 401 `challenge_expired`.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/EmailCodeRequest" }
      responses:
        "200": { $ref: "#/components/responses/SignInOutcome" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/email-code/reauthenticate:
    post:
      operationId: reauthenticateWithEmailCode
      tags: [Account]
      summary: Renew the sign-in with a mailed code
      description: |
        The code must have been asked for with the caller's own address. A failure is 403, never 401: `wrong_code`,
        with `errors` naming `code` if it is the mailed one that is wrong or expired, or `code_required`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/EmailCodeReauthenticateRequest" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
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
        "429": { $ref: "#/components/responses/Throttled" }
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
      x-applications: true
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
      x-support: true
      x-applications: true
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
      description: Done by an officer, it completes the organisation's `profile` step.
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
        Needs a recent sign-in. The last president of an organisation gets 409 `last_president`, unless it is
        archived and has no other member.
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
      x-support: true
      x-applications: true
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
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/terms:
    get:
      operationId: getTerms
      tags: [Account]
      summary: Say whether the person has accepted the terms of service
      responses:
        "200":
          description: Empty where the service has no terms.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Terms" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    post:
      operationId: acceptTerms
      tags: [Account]
      summary: Accept the terms of service
      description: |
        Repeating it keeps the first time. Where the service has no terms, it records nothing.
      responses:
        "200":
          description: The terms, now accepted.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Terms" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/reauthenticate:
    post:
      operationId: reauthenticate
      tags: [Account]
      summary: Renew the sign-in with a password
      description: |
        Counts as a recent sign-in for ten minutes. A failure is 403, never 401: `wrong_password`, `code_required`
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
        "403": { $ref: "#/components/responses/Forbidden" }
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

  /api/auth/disown-device:
    post:
      operationId: disownDevice
      tags: [Sessions]
      summary: Sign out the device that a mail has reported
      description: |
        A sign-in from a new device mails a link, which works once, for seven days. This ends the person's sessions on
        that device, and forgets it.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/TokenRequest" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/remembered-devices:
    get:
      operationId: listRememberedDevices
      tags: [Second factor]
      summary: List the devices that skip the second factor
      responses:
        "200":
          description: The devices, newest first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/RememberedDeviceList" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/remembered-devices/{id}:
    delete:
      operationId: forgetDevice
      tags: [Second factor]
      summary: Make a device give the second factor again
      description: |
        Its sessions go on.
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
        "403": { $ref: "#/components/responses/Forbidden" }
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
            example: { token: "492817" }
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

  /api/auth/sso:
    get:
      operationId: listSsoProviders
      tags: [Single sign-on]
      summary: List the providers that are set up
      security: []
      responses:
        "200":
          description: The providers, in the order in which to offer them.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OfferedProviderList" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/sso/start/{provider}:
    get:
      operationId: startSsoSignIn
      tags: [Single sign-on]
      summary: Send the browser to a provider
      security: []
      parameters:
        - $ref: "#/components/parameters/Provider"
      responses:
        "303": { $ref: "#/components/responses/SeeOther" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/auth/sso/callback/{provider}:
    get:
      operationId: finishSsoSignIn
      tags: [Single sign-on]
      summary: Receive the browser back from a provider
      description: |
        Sets the cookie and goes to `/sso-callback`, which calls `refresh`. Where a second factor is due, it
        clears the cookie and goes to `/sso-callback#mfaToken=…`. A failure goes to `/login?error=` with its code.
      security: []
      parameters:
        - $ref: "#/components/parameters/Provider"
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

  /api/auth/sso/providers:
    get:
      operationId: getSsoProviders
      tags: [Single sign-on]
      summary: See whether Google and Microsoft are set up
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
      description: The same as `/api/auth/sso/callback/{provider}`. This is the address to register with the provider.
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
      description: The same as `/api/auth/sso/callback/{provider}`. This is the address to register with the provider.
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
        "403": { $ref: "#/components/responses/Forbidden" }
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
              example:
                challenge: cGFzc2tleS1jaGFsbGVuZ2U
                rp: { id: app.example.com, name: LedgerIQ }
                user: { id: AQIDBA, name: president@example.com, displayName: Board President }
                pubKeyCredParams: [{ type: public-key, alg: -7 }]
                authenticatorSelection: { residentKey: required, requireResidentKey: true, userVerification: required }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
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
      x-support: true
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
      description: |
        For the president, vice president, treasurer, secretary and manager. Repeating it changes nothing. Doing a
        step's real work completes it too.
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

  /api/org:
    get:
      operationId: getOrg
      x-support: true
      tags: [Organisation]
      summary: Get the organisation, and what the caller may do in it
      responses:
        "200":
          description: The organisation.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrgDetails" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    patch:
      operationId: updateOrg
      tags: [Organisation]
      summary: Change the organisation's details, or require a second factor
      description: |
        Fields left out stay as they are. `requireMfa` is for the president and vice president, and turning it off
        needs a recent sign-in. The rest is for any officer, and completes the `workspace` step.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/UpdateOrgRequest" }
      responses:
        "200":
          description: The organisation as it now stands.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OrgDetails" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/org/close:
    post:
      operationId: closeOrg
      tags: [Organisation]
      summary: Close the organisation
      description: |
        Needs a recent sign-in. It is archived at once and its subscription is cancelled, with no refund. Its
        books are kept. While anyone else is a member the answer is 409 `members_remain`.
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/org/support-access:
    get:
      operationId: getSupportAccess
      tags: [Organisation]
      summary: See whether support may look
      x-support: true
      responses:
        "200":
          description: The consent. It is empty if there is none.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SupportAccess" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    post:
      operationId: allowSupport
      tags: [Organisation]
      summary: Let support look at the pages
      description: |
        For a president, and not for an application. It replaces any earlier consent. Support can only read, and each
        visit is written to the history.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SupportAccessRequest" }
      responses:
        "200":
          description: The consent.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SupportAccess" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: endSupportAccess
      tags: [Organisation]
      summary: End support's access
      description: |
        For a president. A visit that is under way ends at once. It is safe to repeat.
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/org/members:
    get:
      operationId: listMembers
      x-support: true
      tags: [Members]
      summary: List the members
      description: A president may also do so while the organisation is archived, to choose a successor.
      responses:
        "200":
          description: Every member, longest-serving first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/MemberList" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/org/members/{userId}:
    patch:
      operationId: changeMemberRole
      tags: [Members]
      summary: Change a member's role, end date, or right to act for the treasurer
      description: |
        Both the old role and the new must be among the caller's `grantableRoles`. Nobody becomes president
        without accepting, so that role gives 409 `handover_required`. Demoting the last president gives 409
        `last_president`, and so does giving them an end date. Fields left out stay as they are.
      parameters:
        - $ref: "#/components/parameters/UserId"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RoleRequest" }
      responses:
        "200":
          description: The member as they now stand.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Member" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: removeMember
      tags: [Members]
      summary: Remove a member, or leave
      description: |
        It holds from their next request, and withdraws the invitations from and to them. Anyone may name
        themselves, except the last president of an organisation that has not ended, who gets 409 `last_president`.
        It also works while the organisation is read-only.
      parameters:
        - $ref: "#/components/parameters/UserId"
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/organizations:
    get:
      operationId: listOrganizations
      tags: [Organisation]
      summary: List the caller's organisations, and what needs attention in each
      description: |
        It does not depend on the organisation in the token.
      responses:
        "200":
          description: Every one, in any status, by name.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Portfolio" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/organizations/{id}/membership:
    delete:
      operationId: leaveOrg
      x-applications: false
      tags: [Members]
      summary: Leave any of one's organisations
      description: |
        As removing oneself does, but whichever organisation the token is for. So it also works for an archived
        one, which most members cannot switch to.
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
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/organizations/leave:
    post:
      operationId: leaveOrgByLink
      tags: [Members]
      summary: Leave an archived organisation without signing in
      description: |
        Someone who is refused at sign-in because their organisations are archived is mailed a link for each.
        It works once, for 24 hours, and only while that organisation stays archived.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/TokenRequest" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/org/handover:
    get:
      operationId: getHandover
      tags: [Members]
      summary: Get the open offer of the presidency
      description: |
        Unlike `GET /api/org`, it also answers while the organisation is archived.
      responses:
        "200":
          description: The offer. It is empty if there is none.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/HandoverState" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    post:
      operationId: offerHandover
      tags: [Members]
      summary: Offer the presidency to a member
      description: |
        Needs a recent sign-in. Nothing changes until they accept, within 14 days. A new offer replaces the last.
        It also works while the organisation is archived: the member can then sign in to it, only to answer.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/HandoverRequest" }
      responses:
        "200":
          description: The offer, which has been mailed.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Handover" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: cancelHandover
      tags: [Members]
      summary: Withdraw or decline the offer
      description: For a president, or the member to whom it was made. It also withdraws a handover by invitation.
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/org/handover/accept:
    post:
      operationId: acceptHandover
      tags: [Members]
      summary: Accept the presidency
      description: The caller becomes president, and the one who offered takes the role that they chose, in one step.
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/org/invitations:
    get:
      operationId: listInvitations
      tags: [Members]
      summary: List the invitations that have not been accepted
      responses:
        "200":
          description: The invitations, newest first, expired ones included.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/InvitationList" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    post:
      operationId: createInvitation
      tags: [Members]
      summary: Invite someone by address
      description: |
        The role must be among the caller's `grantableRoles`. Inviting a president needs a recent sign-in.
        The link is mailed, and is never shown to the caller. Inviting an address again replaces its invitation;
        a member's gives 409 `already_member`. With `nextRole` it is a handover, which a president can also make
        while the organisation is read-only or archived.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/InvitationRequest" }
      responses:
        "201":
          description: The invitation.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Invitation" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/org/invitations/bulk:
    post:
      operationId: createInvitations
      tags: [Members]
      summary: Invite many people at once
      description: |
        Send either `invitations`, at most 1,000, or `owners: true`. Whoever cannot or need not be invited is skipped,
        so repeating the request invites nobody twice. The mail goes out over the next minutes, and has a daily limit.
        The body may be up to 512 KiB.
      x-body-limit: 524288
      parameters:
        - $ref: "#/components/parameters/DryRun"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/BulkInvitationRequest" }
      responses:
        "200":
          description: Who was invited, or would be.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/BulkInvitationResult" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/org/invitations/{id}:
    delete:
      operationId: revokeInvitation
      tags: [Members]
      summary: Withdraw an invitation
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

  /api/org/invitations/{id}/resend:
    post:
      operationId: resendInvitation
      tags: [Members]
      summary: Mail an invitation again
      description: The new link lasts seven days, and the old one stops working.
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: The invitation.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Invitation" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/invitations:
    get:
      operationId: listMyInvitations
      tags: [Members]
      summary: List the invitations that are open to the caller's address
      description: |
        It is empty until the address is verified.
      x-applications: false
      responses:
        "200":
          description: Those that can be accepted now, newest first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/MyInvitationList" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/invitations/{id}/accept:
    post:
      operationId: acceptMyInvitation
      tags: [Members]
      summary: Accept an invitation without its link
      x-applications: false
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: A new access token for the same session, in that organisation.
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

  /api/invitations/{id}/decline:
    post:
      operationId: declineMyInvitation
      tags: [Members]
      summary: Decline an invitation
      description: The association sees that it was declined, and does not invite the address in bulk again.
      x-applications: false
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

  /api/invitations/accept:
    get:
      operationId: checkInvitation
      tags: [Members]
      summary: Check an invitation without using it
      description: A link that will not work gives 400 `link_invalid` or `link_expired`.
      security: []
      parameters:
        - $ref: "#/components/parameters/LinkToken"
      responses:
        "200":
          description: The link works.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/InvitationCheck" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    post:
      operationId: acceptInvitation
      x-applications: false
      tags: [Members]
      summary: Accept an invitation
      description: |
        With a bearer token, whose address must be the invited one, the reply is a new access token for the same
        session, and no cookie. Without one, `password` and `fullName` make a new account. An established account
        gives 409 `sign_in_required`, and keeps its credentials.
      security:
        - bearerAuth: []
        - {}
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/AcceptInvitationRequest" }
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/org/audit-log:
    get:
      operationId: listAuditLog
      tags: [History]
      summary: Page through the organisation's history
      description: For the board, the manager and the accountant.
      parameters:
        - $ref: "#/components/parameters/AuditKind"
        - $ref: "#/components/parameters/AuditActor"
        - $ref: "#/components/parameters/AuditFrom"
        - $ref: "#/components/parameters/AuditUntil"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: Entries, newest first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AuditPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/org/audit-log/export:
    get:
      operationId: exportAuditLog
      tags: [History]
      summary: Download the history as CSV
      parameters:
        - $ref: "#/components/parameters/AuditKind"
        - $ref: "#/components/parameters/AuditActor"
        - $ref: "#/components/parameters/AuditFrom"
        - $ref: "#/components/parameters/AuditUntil"
      responses:
        "200":
          description: Every entry that matches, newest first, in UTF-8 with a byte-order mark. Times are in the organisation's zone, and `Reference` is the entry's `action`.
          headers:
            Content-Disposition: { required: true, schema: { type: string, example: attachment; filename=ledgeriq-history-2030-01-15.csv } }
          content:
            text/csv:
              schema: { type: string, format: binary }
              example: |
                When,Time zone,Who,What happened,Category,Reference
                2030-01-15 09:30:00,CST,president@example.com,Imported 42 units.,import,import.units
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/org/export:
    get:
      operationId: exportOrg
      tags: [History]
      summary: Download everything
      description: |
        For those with the permission `export`, also once the organisation is archived. In the CSV files, a cell that a
        spreadsheet would run as a formula gains a leading apostrophe. The reply starts once the whole archive is built,
        which has no deadline.
      responses:
        "200":
          description: A zip with a CSV file for each table of the tenant, and for the organisation, its members, invitations and history. It also has `records.xlsx`, for a person to read.
          headers:
            Content-Disposition: { required: true, schema: { type: string, example: attachment; filename=ledgeriq-export-2030-01-15.zip } }
          content:
            application/zip:
              schema: { type: string, format: binary }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/accounts:
    get:
      operationId: listLedgerAccounts
      x-support: true
      tags: [Chart of accounts]
      summary: Page through the accounts
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: Accounts by number, then name, archived ones included.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/LedgerAccountPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    post:
      operationId: createLedgerAccount
      tags: [Chart of accounts]
      summary: Add an account
      description: |
        A number in use gives 409 `account_number_taken`, and the name of a sibling 409 `account_name_taken`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/LedgerAccountRequest" }
      responses:
        "201":
          description: The account.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/LedgerAccount" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/accounts/starter:
    post:
      operationId: addStarterChart
      tags: [Chart of accounts]
      summary: Add a typical chart for an association
      description: |
        Repeating it adds nothing. If one of its numbers belongs to another account, the answer is 409
        `chart_conflict`.
      responses:
        "200":
          description: The accounts.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ChartImport" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/accounts/import:
    post:
      operationId: importChart
      tags: [Chart of accounts]
      summary: Import a chart from CSV, TSV, XLSX or IIF
      description: |
        All or nothing: any problem gives 400 `import_failed`, with `problems`. A preview lists them under 200
        instead, unless the file cannot be read at all. What is already there is left as it is, so a repeat adds
        nothing. The limits are 5 MiB, 50 MiB unpacked and 20,000 rows. The reply's `layout` shows how the file was
        read, and `mapping` corrects that.
      x-raw-body-limit: 5242880
      parameters:
        - $ref: "#/components/parameters/DryRun"
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: { $ref: "#/components/schemas/ChartUpload" }
      responses:
        "200":
          description: What was stored, or would be.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ChartImport" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/accounts/{id}:
    patch:
      operationId: updateLedgerAccount
      tags: [Chart of accounts]
      summary: Edit, archive or restore an account
      description: |
        Fields left out stay as they are. An account with posted entries cannot change its type or fund: 409
        `account_in_use`.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/UpdateLedgerAccountRequest" }
      responses:
        "200":
          description: The account as it now stands.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/LedgerAccount" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: removeLedgerAccount
      tags: [Chart of accounts]
      summary: Remove an account that nothing uses
      description: One with entries or sub-accounts gives 409 `account_in_use`. Archive it instead.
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
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/units:
    get:
      operationId: listUnits
      x-support: true
      tags: [Units]
      summary: Page through the units
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
        - { name: mine, in: query, description: "Only units whose owner's address is the caller's.", schema: { type: boolean } }
      responses:
        "200":
          description: Units by label, with 2 before 10.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/UnitPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    post:
      operationId: createUnit
      tags: [Units]
      summary: Add a unit
      description: |
        At the plan's limit the answer is 403 `unit_limit_reached`. A label in use, in any case, gives 409
        `unit_label_taken`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/UnitRequest" }
      responses:
        "201":
          description: The unit.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Unit" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/units/import:
    post:
      operationId: importRoster
      tags: [Units]
      summary: Import units from CSV, TSV or XLSX
      description: |
        All or nothing: any problem gives 400 `import_failed`, with `problems`. A preview lists them under 200
        instead, unless the file cannot be read at all. Without `update`, what is already there is left as it is. A
        repeat changes nothing. The limits are 5 MiB, 50 MiB unpacked and 20,000 rows. More units than the plan allows
        gives 403 `unit_limit_reached`. Nobody is mailed. The reply's `layout` shows how the file was read, and `mapping`
        corrects that.
      x-raw-body-limit: 5242880
      parameters:
        - $ref: "#/components/parameters/DryRun"
        - name: update
          in: query
          description: Also change the units that are there already, and record a sale for each that has another owner. Nothing is deleted.
          schema: { type: boolean }
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: { $ref: "#/components/schemas/RosterUpload" }
      responses:
        "200":
          description: What was stored, or would be.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/RosterImport" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/units/{id}:
    patch:
      operationId: updateUnit
      tags: [Units]
      summary: Edit a unit
      description: Fields left out stay as they are.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/UpdateUnitRequest" }
      responses:
        "200":
          description: The unit as it now stands.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Unit" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: removeUnit
      tags: [Units]
      summary: Remove a unit
      description: One that entries name gives 409 `unit_in_use`.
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
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/units/{id}/sale:
    post:
      operationId: recordSale
      tags: [Units]
      summary: Record that a unit was sold
      description: |
        The buyer becomes the unit's owner, and the seller one of its former owners. Nobody is invited or removed: the
        reply says which of those to offer. A buyer who is the present owner gives 409 `same_owner`, so a repeat
        records nothing.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SaleRequest" }
      responses:
        "200":
          description: The unit, and what is left to do.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Sale" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/units/{id}/former-owners:
    get:
      operationId: listFormerOwners
      tags: [Units]
      summary: List a unit's former owners
      description: |
        For those who may read the history.
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: The latest sale first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/FormerOwnerList" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /.well-known/openid-configuration:
    get:
      operationId: getOpenIdConfiguration
      tags: [OpenID]
      summary: Discover the OpenID endpoints
      security: []
      responses:
        "200":
          description: The provider's metadata.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OpenIdConfiguration" }
        "500": { $ref: "#/components/responses/Internal" }

  /oauth/authorize:
    get:
      operationId: startAuthorization
      tags: [OpenID]
      summary: Begin an application's sign-in
      description: |
        Goes to our page `/authorize`, which signs the person in and calls `authorize`. A faulty request goes back to
        `redirect_uri` with `error`, unless the client or that address is unknown.
      security: []
      parameters:
        - { name: client_id, in: query, schema: { type: string, example: "app_k3v7q2m5x6abzp4w" } }
        - { name: redirect_uri, in: query, description: "Exactly as registered.", schema: { type: string, example: "https://books.example.com/callback" } }
        - { name: response_type, in: query, description: "Always `code`.", schema: { type: string, example: "code" } }
        - { name: scope, in: query, description: "`openid`, and any of `email`, `profile` and `offline_access`.", schema: { type: string, example: "openid email profile offline_access" } }
        - { name: code_challenge, in: query, description: "Required.", schema: { type: string, example: "Jx3mQ8vT1cR6yB0nH5kW9sD2fL7pZ4aG-uE_oC8iN3w" } }
        - { name: code_challenge_method, in: query, description: "Always `S256`.", schema: { type: string, example: "S256" } }
        - { name: state, in: query, schema: { type: string, example: "p7Qd2xLm9s" } }
        - { name: nonce, in: query, schema: { type: string, example: "h4Tz8wKc1v" } }
        - { name: prompt, in: query, description: "`none`, `login`, `select_account` or `consent`.", schema: { type: string, example: "login" } }
        - { name: max_age, in: query, description: "The most seconds since the person last proved who they are.", schema: { type: string, example: "3600" } }
        - { name: id_token_hint, in: query, description: "The sign-in fails unless it is by the same person.", schema: { type: string, example: "eyJhbGciOiJFUzI1NiJ9.e30.c2ln" } }
        - { name: organization, in: query, description: "The ID of the association to work in.", schema: { type: string, example: "c71a5e94-2d08-4b3f-8e61-5a9d0f4c27b8" } }
      responses:
        "303": { $ref: "#/components/responses/SeeOther" }
        "400": { $ref: "#/components/responses/OAuthRefused" }
        "500": { $ref: "#/components/responses/OAuthInternal" }
        "503": { $ref: "#/components/responses/OAuthUnavailable" }
    post:
      operationId: startAuthorizationByForm
      tags: [OpenID]
      summary: Begin an application's sign-in with a form
      security: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/AuthorizationForm" }
      responses:
        "303": { $ref: "#/components/responses/SeeOther" }
        "400": { $ref: "#/components/responses/OAuthRefused" }
        "413": { $ref: "#/components/responses/OAuthTooLarge" }
        "500": { $ref: "#/components/responses/OAuthInternal" }
        "503": { $ref: "#/components/responses/OAuthUnavailable" }

  /api/auth/authorize:
    post:
      operationId: authorize
      tags: [OpenID]
      summary: Finish an application's sign-in as the cookie's holder
      description: |
        `url` is the application's registered address, with a code or an error. Where the person can put it right,
        the answer is instead 401, 403 `reauth_required` or `mfa_required`, or 409 `organization_required`.
        A bearer token does not stand in for the cookie.
      security:
        - refreshCookie: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/AuthorizeRequest" }
      responses:
        "200": { $ref: "#/components/responses/ApplicationAddress" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Throttled" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /oauth/token:
    post:
      operationId: getToken
      tags: [OpenID]
      summary: Trade a code, a refresh token or the client's own secret for tokens
      description: |
        A code works once, for a minute. Using it again ends the session that it bought.
        A refresh token gives a new one. It can be repeated for 30 seconds, while the new one is unused.
        Any other reuse ends the session.
      security:
        - clientSecret: []
        - {}
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/TokenForm" }
      responses:
        "200":
          description: The tokens.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TokenGrant" }
        "400": { $ref: "#/components/responses/OAuthRefused" }
        "401": { $ref: "#/components/responses/OAuthUnauthenticated" }
        "413": { $ref: "#/components/responses/OAuthTooLarge" }
        "429": { $ref: "#/components/responses/OAuthThrottled" }
        "500": { $ref: "#/components/responses/OAuthInternal" }
        "503": { $ref: "#/components/responses/OAuthUnavailable" }

  /oauth/userinfo:
    get:
      operationId: getUserInfo
      tags: [OpenID]
      summary: Get the claims about an application's user
      responses:
        "200": { $ref: "#/components/responses/UserClaims" }
        "400": { $ref: "#/components/responses/OAuthRefused" }
        "401": { $ref: "#/components/responses/OAuthUnauthenticated" }
        "403": { $ref: "#/components/responses/OAuthForbidden" }
        "500": { $ref: "#/components/responses/OAuthInternal" }
        "503": { $ref: "#/components/responses/OAuthUnavailable" }
    post:
      operationId: postUserInfo
      tags: [OpenID]
      summary: Get the same claims by POST
      responses:
        "200": { $ref: "#/components/responses/UserClaims" }
        "400": { $ref: "#/components/responses/OAuthRefused" }
        "401": { $ref: "#/components/responses/OAuthUnauthenticated" }
        "403": { $ref: "#/components/responses/OAuthForbidden" }
        "413": { $ref: "#/components/responses/OAuthTooLarge" }
        "500": { $ref: "#/components/responses/OAuthInternal" }
        "503": { $ref: "#/components/responses/OAuthUnavailable" }

  /oauth/introspect:
    post:
      operationId: introspectToken
      tags: [OpenID]
      summary: See whether one of the client's tokens still works
      description: Another client's token is reported as inactive.
      security:
        - clientSecret: []
        - {}
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/PresentedTokenForm" }
      responses:
        "200":
          description: The token's state at this moment.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Introspection" }
        "400": { $ref: "#/components/responses/OAuthRefused" }
        "401": { $ref: "#/components/responses/OAuthUnauthenticated" }
        "413": { $ref: "#/components/responses/OAuthTooLarge" }
        "429": { $ref: "#/components/responses/OAuthThrottled" }
        "500": { $ref: "#/components/responses/OAuthInternal" }
        "503": { $ref: "#/components/responses/OAuthUnavailable" }

  /oauth/revoke:
    post:
      operationId: revokeToken
      tags: [OpenID]
      summary: End one of the client's tokens
      description: A person's token of either kind ends their session in the application, and not their session with us.
      security:
        - clientSecret: []
        - {}
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/PresentedTokenForm" }
      responses:
        "200": { description: "The token does not work, or is not this client's." }
        "400": { $ref: "#/components/responses/OAuthRefused" }
        "401": { $ref: "#/components/responses/OAuthUnauthenticated" }
        "413": { $ref: "#/components/responses/OAuthTooLarge" }
        "429": { $ref: "#/components/responses/OAuthThrottled" }
        "500": { $ref: "#/components/responses/OAuthInternal" }
        "503": { $ref: "#/components/responses/OAuthUnavailable" }

  /oauth/end-session:
    get:
      operationId: startEndSession
      tags: [OpenID]
      summary: Sign a person out, of the application and of LedgerIQ
      description: With the ID token of a live sign-in, it does so at once. Otherwise our page `/sign-out` asks them first.
      security: []
      parameters:
        - { name: id_token_hint, in: query, description: "It may have expired.", schema: { type: string, example: "eyJhbGciOiJFUzI1NiJ9.e30.c2ln" } }
        - { name: client_id, in: query, schema: { type: string, example: "app_k3v7q2m5x6abzp4w" } }
        - { name: post_logout_redirect_uri, in: query, description: "Exactly as registered.", schema: { type: string, example: "https://books.example.com/" } }
        - { name: state, in: query, schema: { type: string, example: "p7Qd2xLm9s" } }
      responses:
        "303": { $ref: "#/components/responses/SeeOther" }
        "400": { $ref: "#/components/responses/OAuthRefused" }
        "500": { $ref: "#/components/responses/OAuthInternal" }
        "503": { $ref: "#/components/responses/OAuthUnavailable" }
    post:
      operationId: startEndSessionByForm
      tags: [OpenID]
      summary: Sign a person out with a form
      security: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/EndSessionForm" }
      responses:
        "303": { $ref: "#/components/responses/SeeOther" }
        "400": { $ref: "#/components/responses/OAuthRefused" }
        "413": { $ref: "#/components/responses/OAuthTooLarge" }
        "500": { $ref: "#/components/responses/OAuthInternal" }
        "503": { $ref: "#/components/responses/OAuthUnavailable" }

  /api/auth/end-session:
    post:
      operationId: endSession
      tags: [OpenID]
      summary: End the cookie's session, as an application has asked
      security:
        - refreshCookie: []
        - {}
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/EndSessionRequest" }
      responses:
        "200":
          description: Signed out. Send the browser to `url`.
          headers:
            Set-Cookie: { $ref: "#/components/headers/RefreshCookie" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Redirect" }
              example: { url: "https://books.example.com/?state=p7Qd2xLm9s" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/service/organizations:
    get:
      operationId: listServiceOrganizations
      tags: [Service API]
      summary: List every association that has a tenant
      security:
        - serviceToken: []
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page of them, in the order of their IDs.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ServiceOrganizationPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/service/organizations/{id}:
    get:
      operationId: getServiceOrganization
      tags: [Service API]
      summary: Get an association
      security:
        - serviceToken: []
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: The association.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ServiceOrganization" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/service/organizations/{id}/members:
    get:
      operationId: listServiceMembers
      tags: [Service API]
      summary: List an association's members
      security:
        - serviceToken: []
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: All of them, longest-serving first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ServiceMemberList" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/service/events:
    get:
      operationId: listEvents
      tags: [Service API]
      summary: Follow the changes to every association
      description: |
        These are the webhooks' events, in order and without gaps. They are kept for 90 days.
        A cursor that is older, or that has events after it which are gone, gets 410 `cursor_expired`.
      security:
        - serviceToken: []
      parameters:
        - name: cursor
          in: query
          allowEmptyValue: true
          description: The last `nextCursor`, or `latest` to start from now. Without it, the feed starts at its oldest event.
          schema: { type: string, example: latest }
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: The next events, oldest first. There may be none.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/EventPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "410": { $ref: "#/components/responses/Gone" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/overview:
    get:
      operationId: getOverview
      tags: [Operators]
      summary: Get the open alerts and the figures
      responses:
        "200":
          description: The most urgent alerts, and what `ledgeriq report` prints.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OperatorOverview" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/alerts:
    get:
      operationId: listAlerts
      tags: [Operators]
      summary: List alerts
      parameters:
        - { name: all, in: query, description: Include closed ones., schema: { type: boolean } }
        - { name: orgId, in: query, description: Only those about this organisation., schema: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 } }
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OperatorAlertPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/alerts/{number}/close:
    post:
      operationId: closeAlert
      tags: [Operators]
      summary: Close an alert
      parameters:
        - $ref: "#/components/parameters/Number"
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OperatorReason" }
      responses:
        "200":
          description: It is closed.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ClosedAlert" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/organizations:
    get:
      operationId: searchOrganizations
      tags: [Operators]
      summary: Search the organisations
      description: |
        `q` matches part of a name, a postal address or an ID, or of a member's name or email address. It also takes an
        invited address, an invoice's number, or the whole ID of something at Stripe that belongs to a customer.
      parameters:
        - $ref: "#/components/parameters/Search"
        - { name: status, in: query, schema: { $ref: "#/components/schemas/OrgStatus" } }
        - { name: atRisk, in: query, description: Only those that the overview counts as at risk., schema: { type: boolean } }
        - { name: sort, in: query, description: By default the newest comes first., schema: { $ref: "#/components/schemas/OperatorSort" } }
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: The matches.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OperatorOrganizationPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/organizations/{id}:
    get:
      operationId: inspectOrganization
      tags: [Operators]
      summary: Look at an organisation
      description: |
        The look is written to the operators' log.
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: All that we know of it but its books, with the start of each list.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OperatorOrganizationDetails" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/organizations/{id}/members:
    get:
      operationId: inspectMembers
      tags: [Operators]
      summary: List an organisation's members
      description: |
        The look is written to the operators' log.
      parameters:
        - $ref: "#/components/parameters/Id"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: By role, from the president down.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OperatorMemberPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/organizations/{id}/history:
    get:
      operationId: inspectHistory
      tags: [Operators]
      summary: List an organisation's history
      description: |
        The look is written to the operators' log.
      parameters:
        - $ref: "#/components/parameters/Id"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: Newest first. An entry about a unit names neither it nor its owner.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AuditPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/organizations/{id}/mail:
    get:
      operationId: inspectMail
      tags: [Operators]
      summary: List the mail about an organisation
      description: |
        The look is written to the operators' log.
      parameters:
        - $ref: "#/components/parameters/Id"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OperatorMailPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/organizations/{id}/view:
    post:
      operationId: startVisit
      tags: [Operators]
      summary: Visit an organisation's pages
      description: |
        Answers 403 `support_not_allowed` unless its president allows it. The board sees the reason.
        The token lasts five minutes at most, has an `act` claim, and only reads. It cannot be refreshed or switched.
        Needs a reason and a recent sign-in.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OperatorReason" }
      responses:
        "200":
          description: The visit's token. No cookie is set.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Session" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: endVisit
      tags: [Operators]
      summary: End this session's visits to an organisation
      description: It is safe to repeat.
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/organizations/{id}/suspend:
    post:
      operationId: suspendOrganization
      tags: [Operators]
      summary: Shut every member out
      description: |
        Billing goes on. The board is mailed.
        Needs a reason and a recent sign-in.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OperatorReason" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/organizations/{id}/restore:
    post:
      operationId: restoreOrganization
      tags: [Operators]
      summary: Lift a suspension
      description: |
        The board is mailed.
        Needs a reason and a recent sign-in.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OperatorReason" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/organizations/{id}/grant:
    post:
      operationId: grantAccess
      tags: [Operators]
      summary: Give full access until a day, whatever billing says
      description: |
        Those who can pay are mailed.
        Needs a reason and a recent sign-in.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/GrantRequest" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/organizations/{id}/revoke-grant:
    post:
      operationId: revokeGrant
      tags: [Operators]
      summary: Take a grant back
      description: |
        Those who can pay are mailed.
        Needs a reason and a recent sign-in.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OperatorReason" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/organizations/{id}/extend-trial:
    post:
      operationId: extendTrial
      tags: [Operators]
      summary: Move the end of a free trial
      description: |
        Those who can pay are mailed.
        Needs a reason and a recent sign-in.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ExtendTrialRequest" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/organizations/{id}/mark-paid:
    post:
      operationId: markInvoicePaid
      tags: [Operators]
      summary: Record a check
      description: |
        Those who can pay are mailed.
        Needs a reason and a recent sign-in.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/MarkPaidRequest" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/organizations/{id}/appoint:
    post:
      operationId: appointPresident
      tags: [Operators]
      summary: Make someone president
      description: |
        An operator's address is refused. The board is mailed.
        Needs a reason and a recent sign-in.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OperatorEmailRequest" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/organizations/{id}/sync:
    post:
      operationId: syncOrganization
      tags: [Operators]
      summary: Sync an organisation with Stripe now
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OperatorReason" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/users:
    get:
      operationId: searchUsers
      tags: [Operators]
      summary: Search the people
      description: |
        `q` matches part of a name, an address or an ID.
      parameters:
        - $ref: "#/components/parameters/Search"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: By address.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OperatorUserPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/users/{id}:
    get:
      operationId: inspectUser
      tags: [Operators]
      summary: Look at a person
      description: |
        The look is written to the operators' log.
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: Their associations, ways of signing in, devices and latest mail.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OperatorUserDetails" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/users/{id}/resend-activation:
    post:
      operationId: resendUserActivation
      tags: [Operators]
      summary: Mail a buyer a new activation link
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OperatorReason" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/users/{id}/correct-email:
    post:
      operationId: correctUserEmail
      tags: [Operators]
      summary: Move a purchase to another address
      description: |
        For someone who has not activated. Their account and links are deleted, and the new address gets a link.
        An operator's address is refused. The old address is told, unless its mail has bounced.
        Needs a reason and a recent sign-in.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OperatorEmailRequest" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/users/{id}/reset-mfa:
    post:
      operationId: resetUserMfa
      tags: [Operators]
      summary: Remove a lost second factor
      description: |
        It also ends their sessions, and mails them. An operator's account is refused.
        Needs a reason and a recent sign-in.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OperatorReason" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/users/{id}/end-sessions:
    post:
      operationId: endUserSessions
      tags: [Operators]
      summary: Sign someone out everywhere
      description: |
        They are mailed.
        Needs a reason and a recent sign-in.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OperatorReason" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/purchases:
    get:
      operationId: listWaitingPurchases
      tags: [Operators]
      summary: List the purchases that have a payment and no tenant
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: In no particular order.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/WaitingPurchasePage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/purchases/{id}/set-email:
    post:
      operationId: setBuyerEmail
      tags: [Operators]
      summary: Give an address to a payer who has none
      description: |
        An operator's address is refused.
        Needs a reason and a recent sign-in.
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OperatorEmailRequest" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/jobs:
    get:
      operationId: listFailedJobs
      tags: [Operators]
      summary: List the jobs that have failed, and not succeeded since
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: Oldest first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/FailedJobPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/jobs/{number}/retry:
    post:
      operationId: retryJob
      tags: [Operators]
      summary: Make a failed job due now
      parameters:
        - $ref: "#/components/parameters/Number"
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OperatorReason" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/mail:
    get:
      operationId: listMail
      tags: [Operators]
      summary: List mail
      parameters:
        - { name: to, in: query, description: Only mail to this address., schema: { type: string, example: president@example.com } }
        - { name: failed, in: query, description: Only mail that is unsent after an attempt., schema: { type: boolean } }
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: Newest first. A link is never shown.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OperatorMailPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/mail/{id}/retry:
    post:
      operationId: retryMail
      tags: [Operators]
      summary: Try an unsent mail again now
      parameters:
        - $ref: "#/components/parameters/Id"
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/OperatorReason" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/operator/log:
    get:
      operationId: listOperatorLog
      tags: [Operators]
      summary: List what operators have done
      parameters:
        - { name: withoutLooks, in: query, description: Leave out the looks at a page of the console., schema: { type: boolean } }
        - { name: subjectId, in: query, description: Only what was done to this organisation or person., schema: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 } }
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OperatorLogPage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

  /api/contact:
    get:
      operationId: getContact
      tags: [Service]
      summary: Get the operator's support address, terms and privacy policy
      security: []
      responses:
        "200":
          description: What the foot of each page links to.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Contact" }
        "500": { $ref: "#/components/responses/Internal" }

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
      summary: See whether the process can reach its database, and write to it
      security: []
      responses:
        "200": { $ref: "#/components/responses/Healthy" }
        "500": { $ref: "#/components/responses/Internal" }
        "503": { $ref: "#/components/responses/Unavailable" }

# OpenAPI 3.0 has no place for webhooks. This extension has the shape of 3.1's `webhooks`.
x-webhooks:
  event:
    post:
      operationId: receiveEvent
      tags: [Service API]
      summary: Receive a change to an association
      description: |
        We post this to `WEBHOOK_URL`, in the Standard Webhooks format, whose libraries check the signature.
        Events can repeat, and can arrive out of order.
      security: []
      parameters:
        - name: webhook-id
          in: header
          required: true
          description: The same on every attempt, and the event's `id` in the feed.
          schema: { type: string, example: msg_0b8f6c52-3e1d-4a79-9c24-7f5a1d3e8b60 }
        - name: webhook-timestamp
          in: header
          required: true
          description: When this attempt was made, in Unix seconds.
          schema: { type: integer, example: 1894699800 }
        - name: webhook-signature
          in: header
          required: true
          description: One signature for each secret in `WEBHOOK_SECRET`, separated by spaces.
          schema: { type: string, example: "v1,x3mQ8vT1cR6yB0nH5kW9sD2fL7pZ4aGuEoC8iN3wJbY=" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/WebhookEvent" }
      responses:
        2XX: { description: The event is delivered. Answer within 15 seconds. }
        "410": { description: "We stop retrying this event, and alert the operator." }
        default: { description: We retry for three days. `Retry-After` delays the next attempt by up to a day. }

components:
  securitySchemes:
    bearerAuth:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: |
        An ES256 token that lasts an hour, with the claims `iss aud exp iat jti client_id sub sid email` and, in an
        organisation, `orgId orgStatus role schemaName permissions`. `iss` is the service's address and `aud` is `ledgeriq`.
        A member who has yet to enrol a required second factor gets `mfaDueOrgId` in place of those.
        It expires sooner if the membership ends sooner, and has `actsForTreasurer` for a manager who does.
        An application's token also has `scope`.
    serviceToken:
      type: oauth2
      description: It lasts an hour, and opens only `/api/service/`.
      flows:
        clientCredentials:
          tokenUrl: /oauth/token
          scopes: { service: Read every association and its changes. }
    clientSecret:
      type: http
      scheme: basic
      description: The client's ID and secret. They may instead be the form's `client_id` and `client_secret`.
    refreshCookie:
      type: apiKey
      in: cookie
      name: ledgeriq_rt
    checkoutCookie:
      type: apiKey
      in: cookie
      name: ledgeriq_checkout
      description: Its name is `__Host-ledgeriq_checkout` where the service's address is https.

  parameters:
    Id: { name: id, in: path, required: true, schema: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 } }
    UserId: { name: userId, in: path, required: true, schema: { type: string, format: uuid, example: 3f2b8c1e-7a4d-4e6b-9c05-1d8e2a7b6f40 } }
    LinkToken: { name: token, in: query, required: true, description: The token in the mailed link., schema: { type: string, example: K3V7Q2M5X6ABZP4WT7RD2MHN4C } }
    Cursor: { name: cursor, in: query, allowEmptyValue: true, description: The `nextCursor` of the page before., schema: { type: string, example: MTA0Mg } }
    Limit: { name: limit, in: query, description: "The most items on a page, from 1 to 1,000. By default 200.", schema: { type: integer, example: 200 } }
    Number: { name: number, in: path, required: true, description: Its `id`., schema: { type: integer, format: int64, example: 12 } }
    Search: { name: q, in: query, allowEmptyValue: true, description: At most 200 characters., schema: { type: string, example: maple } }
    DryRun: { name: dryRun, in: query, description: "Preview, and store nothing.", schema: { type: boolean } }
    AuditKind: { name: category, in: query, schema: { $ref: "#/components/schemas/AuditCategory" } }
    AuditActor: { name: actorId, in: query, description: Only what this member did., schema: { type: string, format: uuid, example: 3f2b8c1e-7a4d-4e6b-9c05-1d8e2a7b6f40 } }
    AuditFrom: { name: from, in: query, description: Only entries at or after this time., schema: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" } }
    AuditUntil: { name: until, in: query, description: Only entries before this time., schema: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" } }
    Provider: { name: provider, in: path, required: true, schema: { $ref: "#/components/schemas/SsoProvider" } }
    OAuthState: { name: state, in: query, allowEmptyValue: true, schema: { type: string, example: K3V7Q2M5X6ABZP4WT7RD2MHN4C } }
    OAuthCode: { name: code, in: query, allowEmptyValue: true, schema: { type: string, example: 4-0AfJohXk } }
    OAuthError: { name: error, in: query, allowEmptyValue: true, schema: { type: string, example: access_denied } }

  headers:
    BrowserCookie:
      description: An HttpOnly, SameSite=Lax cookie that ties the attempt to this browser. Send it back with the next step.
      schema: { type: string }
    CheckoutCookie:
      description: An HttpOnly, SameSite=Lax cookie, for 30 days, with which this browser can correct the buyer's address.
      schema: { type: string }
    RefreshCookie:
      description: "`ledgeriq_rt`: HttpOnly, SameSite=Strict, Path=/api/auth, and Secure where the service's address is https. A sign-in then also sets `ledgeriq_device`, which tells this browser from others, and with `rememberDevice`, `ledgeriq_remembered`."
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
        Location: { required: true, schema: { type: string, example: "https://app.example.com/sso-callback" } }
        Set-Cookie: { schema: { type: string } }
    ProviderAddress:
      description: The provider's sign-in page.
      headers:
        Set-Cookie: { $ref: "#/components/headers/BrowserCookie" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Redirect" }
          example: { url: "https://accounts.google.com/o/oauth2/v2/auth?state=K3V7Q2M5X6ABZP4WT7RD2MHN4C" }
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
    ApplicationAddress:
      description: Send the browser to `url`.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Redirect" }
          example: { url: "https://books.example.com/callback?code=K3V7Q2M5X6ABZP4WT7RD2MHN4C&state=p7Qd2xLm9s" }
    UserClaims:
      description: The claims that the token's scope allows.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/UserInfo" }
    OAuthRefused:
      description: The request is refused.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/OAuthProblem" }
          examples:
            invalid_request: { value: { error: invalid_request, error_description: "A parameter is given more than once." } }
            invalid_grant: { value: { error: invalid_grant, error_description: "The code or token is unknown, expired or used, or its session has ended. Sign the person in again." } }
            invalid_scope: { value: { error: invalid_scope, error_description: "The scope is more than this grant allows." } }
            unauthorized_client: { value: { error: unauthorized_client, error_description: "This client was not registered as a service." } }
            unsupported_grant_type: { value: { error: unsupported_grant_type, error_description: "grant_type must be authorization_code, refresh_token or client_credentials." } }
    OAuthUnauthenticated:
      description: The client's credentials, or the bearer token, do not work.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/OAuthProblem" }
          examples:
            invalid_client: { value: { error: invalid_client, error_description: "The client is unknown, or its secret is wrong." } }
            invalid_token: { value: { error: invalid_token, error_description: "Please sign in." } }
    OAuthForbidden:
      description: The token is not an application's.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/OAuthProblem" }
          examples:
            insufficient_scope: { value: { error: insufficient_scope, error_description: "This needs a token that was given to an application." } }
    OAuthTooLarge:
      description: The body is past its limit.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/OAuthProblem" }
          examples:
            invalid_request: { value: { error: invalid_request, error_description: "The request's body is larger than the limit of 64 KiB." } }
    OAuthThrottled:
      description: Too many wrong secrets. Wait for `Retry-After` seconds.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/OAuthProblem" }
          examples:
            temporarily_unavailable: { value: { error: temporarily_unavailable, error_description: "Too many attempts. Please try again in 15 minutes." } }
    OAuthInternal:
      description: A fault of ours.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/OAuthProblem" }
          examples:
            server_error: { value: { error: server_error, error_description: "Something went wrong on our side. Please try again." } }
    OAuthUnavailable:
      description: Something that we depend on is down. Try again.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/OAuthProblem" }
          examples:
            temporarily_unavailable: { value: { error: temporarily_unavailable, error_description: "The service is briefly unavailable. Please try again in a moment." } }
    Healthy:
      description: All is well.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Health" }
    BadRequest:
      description: Bad input. Nothing was changed.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          examples:
            invalid_input: { value: { title: Bad Request, status: 400, code: invalid_input, detail: "Some details need correcting.", requestId: 4ZP6QKXW2M7BT5RD, errors: [{ field: email, message: Enter an email address. }, { field: password, message: A password needs at least 8 characters. }] } }
            import_failed: { value: { title: Bad Request, status: 400, code: import_failed, detail: "Nothing was imported. The file is empty.", requestId: 4ZP6QKXW2M7BT5RD, problems: [{ row: 1, message: The file is empty. }] } }
            invalid_request: { value: { title: Bad Request, status: 400, code: invalid_request, detail: "The request could not be read.", requestId: 4ZP6QKXW2M7BT5RD } }
            invalid_signature: { value: { title: Bad Request, status: 400, code: invalid_signature, detail: "The Stripe-Signature header is missing, too old, or does not match the body.", requestId: 4ZP6QKXW2M7BT5RD } }
            json_required: { value: { title: Bad Request, status: 400, code: json_required, detail: "Send the body with Content-Type: application/json.", requestId: 4ZP6QKXW2M7BT5RD } }
            link_expired: { value: { title: Bad Request, status: 400, code: link_expired, detail: "This link has expired. Ask for a new one.", requestId: 4ZP6QKXW2M7BT5RD } }
            link_invalid: { value: { title: Bad Request, status: 400, code: link_invalid, detail: "This link does not work. It may have been used already, or copied in part. Ask for a new one.", requestId: 4ZP6QKXW2M7BT5RD } }
            malformed_event: { value: { title: Bad Request, status: 400, code: malformed_event, detail: "The body is not a Stripe event: it needs to be JSON with an id and a type.", requestId: 4ZP6QKXW2M7BT5RD } }
            malformed_json: { value: { title: Bad Request, status: 400, code: malformed_json, detail: "The request's body must be one valid JSON object, in UTF-8.", requestId: 4ZP6QKXW2M7BT5RD } }
            malformed_request: { value: { title: Bad Request, status: 400, code: malformed_request, detail: "The request could not be read.", requestId: 4ZP6QKXW2M7BT5RD } }
            multipart_required: { value: { title: Bad Request, status: 400, code: multipart_required, detail: "Send the file as multipart/form-data, in a field named file.", requestId: 4ZP6QKXW2M7BT5RD } }
            passkey_rejected: { value: { title: Bad Request, status: 400, code: passkey_rejected, detail: "That passkey could not be added. Please try again.", requestId: 4ZP6QKXW2M7BT5RD } }
            sso_cancelled: { summary: "sso_cancelled, in the address that a provider returns to", value: { title: Bad Request, status: 400, code: sso_cancelled, detail: "Signing in was canceled.", requestId: 4ZP6QKXW2M7BT5RD } }
            sso_failed: { summary: "sso_failed, in the address that a provider returns to", value: { title: Bad Request, status: 400, code: sso_failed, detail: "Signing in did not work. Please try again.", requestId: 4ZP6QKXW2M7BT5RD } }
    Unauthenticated:
      description: No valid credentials.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          examples:
            unauthenticated: { value: { title: Unauthorized, status: 401, code: unauthenticated, detail: "Please sign in.", requestId: 4ZP6QKXW2M7BT5RD } }
            challenge_expired: { value: { title: Unauthorized, status: 401, code: challenge_expired, detail: "That took too long, or too many tries. Please sign in again.", requestId: 4ZP6QKXW2M7BT5RD } }
            invalid_code: { value: { title: Unauthorized, status: 401, code: invalid_code, detail: "That code is wrong, or has been used. Wait for a new one, or try a recovery code.", requestId: 4ZP6QKXW2M7BT5RD } }
            invalid_credentials: { value: { title: Unauthorized, status: 401, code: invalid_credentials, detail: "That email and password do not match. Check both and try again.", requestId: 4ZP6QKXW2M7BT5RD } }
            invalid_passkey: { value: { title: Unauthorized, status: 401, code: invalid_passkey, detail: "That passkey did not work. Try again, or sign in another way.", requestId: 4ZP6QKXW2M7BT5RD } }
    Forbidden:
      description: Not allowed, by role, by the organisation's status, plan or need of a second factor, or by the request's origin.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          examples:
            role_forbids: { value: { title: Forbidden, status: 403, code: role_forbids, detail: "Your role does not allow this. Ask your board's president.", requestId: 4ZP6QKXW2M7BT5RD } }
            account_limit_reached: { value: { title: Forbidden, status: 403, code: account_limit_reached, detail: "A chart can have at most 25,000 accounts, archived ones included. Remove some that were never used.", requestId: 4ZP6QKXW2M7BT5RD } }
            application_forbidden: { value: { title: Forbidden, status: 403, code: application_forbidden, detail: "An application cannot do this for you. Sign in to LedgerIQ itself.", requestId: 4ZP6QKXW2M7BT5RD } }
            code_required: { value: { title: Forbidden, status: 403, code: code_required, detail: "Enter the code from your authenticator app too.", requestId: 4ZP6QKXW2M7BT5RD } }
            email_unverified: { value: { title: Forbidden, status: 403, code: email_unverified, detail: "Confirm your current address first.", requestId: 4ZP6QKXW2M7BT5RD } }
            foreign_origin: { value: { title: Forbidden, status: 403, code: foreign_origin, detail: "This request came from another website, so it was refused.", requestId: 4ZP6QKXW2M7BT5RD } }
            link_for_another_account: { value: { title: Forbidden, status: 403, code: link_for_another_account, detail: "This link is for a different account. Sign out, then open it again.", requestId: 4ZP6QKXW2M7BT5RD } }
            mfa_required: { value: { title: Forbidden, status: 403, code: mfa_required, detail: "This association requires two-step verification. Turn it on to continue.", requestId: 4ZP6QKXW2M7BT5RD } }
            no_organization: { value: { title: Forbidden, status: 403, code: no_organization, detail: "You are not working in an association. Choose one, or ask its president for an invitation.", requestId: 4ZP6QKXW2M7BT5RD } }
            not_your_checkout: { value: { title: Forbidden, status: 403, code: not_your_checkout, detail: "The address can be corrected only in the browser that the order was placed in. Please contact LedgerIQ support.", requestId: 4ZP6QKXW2M7BT5RD } }
            organization_read_only: { value: { title: Forbidden, status: 403, code: organization_read_only, detail: "Your association is read-only until its bill is paid.", requestId: 4ZP6QKXW2M7BT5RD } }
            organization_suspended: { value: { title: Forbidden, status: 403, code: organization_suspended, detail: "This association is not open right now. Please contact LedgerIQ support.", requestId: 4ZP6QKXW2M7BT5RD } }
            reauth_required: { value: { title: Forbidden, status: 403, code: reauth_required, detail: "Please confirm that it is you before making this change.", requestId: 4ZP6QKXW2M7BT5RD } }
            sso_link_required: { summary: "sso_link_required, in the address that a provider returns to", value: { title: Forbidden, status: 403, code: sso_link_required, detail: "Sign in another way first, then link this account from your settings.", requestId: 4ZP6QKXW2M7BT5RD } }
            support_not_allowed: { value: { title: Forbidden, status: 403, code: support_not_allowed, detail: "This association has not allowed support to look. Ask its president to allow it, under Association.", requestId: 4ZP6QKXW2M7BT5RD } }
            support_read_only: { value: { title: Forbidden, status: 403, code: support_read_only, detail: "Support can only look at this association’s pages.", requestId: 4ZP6QKXW2M7BT5RD } }
            conflict_of_interest: { value: { title: Forbidden, status: 403, code: conflict_of_interest, detail: "This would favor an operator’s own account, so it cannot be done from the console.", requestId: 4ZP6QKXW2M7BT5RD } }
            unit_limit_reached: { value: { title: Forbidden, status: 403, code: unit_limit_reached, detail: "The Starter plan allows 50 units, and this would make 52. The Professional plan allows 200. Your president or treasurer can upgrade under Billing.", requestId: 4ZP6QKXW2M7BT5RD } }
            wrong_code: { value: { title: Forbidden, status: 403, code: wrong_code, detail: "That code is wrong, or has been used. Wait for a new one, or try a recovery code.", requestId: 4ZP6QKXW2M7BT5RD } }
            wrong_identity: { summary: "wrong_identity, in the address that a provider returns to", value: { title: Forbidden, status: 403, code: wrong_identity, detail: "That is not the account that you linked.", requestId: 4ZP6QKXW2M7BT5RD } }
            wrong_passkey: { value: { title: Forbidden, status: 403, code: wrong_passkey, detail: "That passkey did not work for this account. Try again, or use another way.", requestId: 4ZP6QKXW2M7BT5RD } }
            wrong_password: { value: { title: Forbidden, status: 403, code: wrong_password, detail: "That is not your password. Please try again.", requestId: 4ZP6QKXW2M7BT5RD } }
    NotFound:
      description: Absent, or another tenant's.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          examples:
            member_not_found: { value: { title: Not Found, status: 404, code: member_not_found, detail: "That person is not a member of this association.", requestId: 4ZP6QKXW2M7BT5RD } }
            account_not_found: { value: { title: Not Found, status: 404, code: account_not_found, detail: "There is no such account.", requestId: 4ZP6QKXW2M7BT5RD } }
            checkout_not_found: { value: { title: Not Found, status: 404, code: checkout_not_found, detail: "We have no record of this checkout. Check that the link is complete.", requestId: 4ZP6QKXW2M7BT5RD } }
            device_not_found: { value: { title: Not Found, status: 404, code: device_not_found, detail: "That device is not remembered.", requestId: 4ZP6QKXW2M7BT5RD } }
            handover_not_found: { value: { title: Not Found, status: 404, code: handover_not_found, detail: "There is no such offer of the presidency. It may have expired or been withdrawn.", requestId: 4ZP6QKXW2M7BT5RD } }
            invitation_not_found: { value: { title: Not Found, status: 404, code: invitation_not_found, detail: "There is no such invitation. It may have been accepted or withdrawn.", requestId: 4ZP6QKXW2M7BT5RD } }
            organization_not_found: { value: { title: Not Found, status: 404, code: organization_not_found, detail: "You are not a member of that association.", requestId: 4ZP6QKXW2M7BT5RD } }
            passkey_not_found: { value: { title: Not Found, status: 404, code: passkey_not_found, detail: "You have no such passkey.", requestId: 4ZP6QKXW2M7BT5RD } }
            passkeys_not_configured: { value: { title: Not Found, status: 404, code: passkeys_not_configured, detail: "Passkeys are not set up on this service.", requestId: 4ZP6QKXW2M7BT5RD } }
            provider_not_configured: { value: { title: Not Found, status: 404, code: provider_not_configured, detail: "That way of signing in is not set up on this service.", requestId: 4ZP6QKXW2M7BT5RD } }
            provider_not_linked: { value: { title: Not Found, status: 404, code: provider_not_linked, detail: "You have not linked that way of signing in.", requestId: 4ZP6QKXW2M7BT5RD } }
            route_not_found: { value: { title: Not Found, status: 404, code: route_not_found, detail: "There is no such operation. They are listed at /docs.", requestId: 4ZP6QKXW2M7BT5RD } }
            session_not_found: { value: { title: Not Found, status: 404, code: session_not_found, detail: "That device is not signed in.", requestId: 4ZP6QKXW2M7BT5RD } }
            unit_not_found: { value: { title: Not Found, status: 404, code: unit_not_found, detail: "There is no such unit.", requestId: 4ZP6QKXW2M7BT5RD } }
            not_found: { value: { title: Not Found, status: 404, code: not_found, detail: "There is no such association. It may have been purged.", requestId: 4ZP6QKXW2M7BT5RD } }
            user_not_found: { value: { title: Not Found, status: 404, code: user_not_found, detail: "Nobody has that address.", requestId: 4ZP6QKXW2M7BT5RD } }
    Conflict:
      description: It conflicts with what has already happened.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          examples:
            already_member: { value: { title: Conflict, status: 409, code: already_member, detail: "That person is a member already.", requestId: 4ZP6QKXW2M7BT5RD } }
            account_in_use: { value: { title: Conflict, status: 409, code: account_in_use, detail: "That account has entries or sub-accounts, so it cannot be removed, or change its type or fund. You can archive it instead.", requestId: 4ZP6QKXW2M7BT5RD } }
            account_name_taken: { value: { title: Conflict, status: 409, code: account_name_taken, detail: "Another account in the same place has that name. Give this one a number, or another name.", requestId: 4ZP6QKXW2M7BT5RD } }
            account_number_taken: { value: { title: Conflict, status: 409, code: account_number_taken, detail: "Another account has that number.", requestId: 4ZP6QKXW2M7BT5RD } }
            already_activated: { value: { title: Conflict, status: 409, code: already_activated, detail: "This link has done its job: the account is already active. Please sign in.", requestId: 4ZP6QKXW2M7BT5RD } }
            already_president: { value: { title: Conflict, status: 409, code: already_president, detail: "That member is a president already.", requestId: 4ZP6QKXW2M7BT5RD } }
            cancellation_scheduled: { value: { title: Conflict, status: 409, code: cancellation_scheduled, detail: "This subscription is set to end. Choose to keep it first, under Manage subscription.", requestId: 4ZP6QKXW2M7BT5RD } }
            chart_conflict: { value: { title: Conflict, status: 409, code: chart_conflict, detail: "Your chart already uses some of the starter chart's numbers for other accounts, so nothing was added.", requestId: 4ZP6QKXW2M7BT5RD } }
            custom_subscription: { value: { title: Conflict, status: 409, code: custom_subscription, detail: "This subscription has special terms. Please contact LedgerIQ support to change it.", requestId: 4ZP6QKXW2M7BT5RD } }
            email_taken: { value: { title: Conflict, status: 409, code: email_taken, detail: "That address already has an account. Sign in to it, or reset its password.", requestId: 4ZP6QKXW2M7BT5RD } }
            first_payment_required: { value: { title: Conflict, status: 409, code: first_payment_required, detail: "You can switch to invoices once your association has made its first payment.", requestId: 4ZP6QKXW2M7BT5RD } }
            handover_required: { value: { title: Conflict, status: 409, code: handover_required, detail: "Nobody becomes president without accepting. Offer them the presidency instead.", requestId: 4ZP6QKXW2M7BT5RD } }
            identity_taken: { summary: "identity_taken, in the address that a provider returns to", value: { title: Conflict, status: 409, code: identity_taken, detail: "That account is already linked to someone else.", requestId: 4ZP6QKXW2M7BT5RD } }
            joined_meanwhile: { value: { title: Conflict, status: 409, code: joined_meanwhile, detail: "You have just joined another association, so nothing was deleted. Please try again.", requestId: 4ZP6QKXW2M7BT5RD } }
            last_president: { value: { title: Conflict, status: 409, code: last_president, detail: "An association cannot be left without a president. Hand over to another member first, or close it if you are its only one.", requestId: 4ZP6QKXW2M7BT5RD } }
            last_sign_in_method: { value: { title: Conflict, status: 409, code: last_sign_in_method, detail: "This is your only way of signing in. Add a password or another way first.", requestId: 4ZP6QKXW2M7BT5RD } }
            members_remain: { value: { title: Conflict, status: 409, code: members_remain, detail: "Only an association's last member can close it. Hand over the presidency, or remove the others first.", requestId: 4ZP6QKXW2M7BT5RD } }
            mfa_disabled: { value: { title: Conflict, status: 409, code: mfa_disabled, detail: "Two-step verification is not on. Set it up first.", requestId: 4ZP6QKXW2M7BT5RD } }
            mfa_enabled: { value: { title: Conflict, status: 409, code: mfa_enabled, detail: "Two-step verification is already on.", requestId: 4ZP6QKXW2M7BT5RD } }
            no_billing_account: { value: { title: Conflict, status: 409, code: no_billing_account, detail: "This association has no billing account to manage. Start a new subscription instead.", requestId: 4ZP6QKXW2M7BT5RD } }
            no_payment_method: { value: { title: Conflict, status: 409, code: no_payment_method, detail: "There is no card or bank account to charge. Add one first, under Manage subscription.", requestId: 4ZP6QKXW2M7BT5RD } }
            no_purchase: { value: { title: Conflict, status: 409, code: no_purchase, detail: "That person has no association waiting to be activated.", requestId: 4ZP6QKXW2M7BT5RD } }
            not_provisioned: { value: { title: Conflict, status: 409, code: not_provisioned, detail: "That organisation's tenant is still being built.", requestId: 4ZP6QKXW2M7BT5RD } }
            not_suspended: { value: { title: Conflict, status: 409, code: not_suspended, detail: "That organisation is not suspended. To reopen one whose subscription has lapsed, grant it access until a date.", requestId: 4ZP6QKXW2M7BT5RD } }
            organization_required: { value: { title: Conflict, status: 409, code: organization_required, detail: "Choose the association to work in.", requestId: 4ZP6QKXW2M7BT5RD } }
            passkey_exists: { value: { title: Conflict, status: 409, code: passkey_exists, detail: "That passkey has been added already.", requestId: 4ZP6QKXW2M7BT5RD } }
            payment_failed: { value: { title: Conflict, status: 409, code: payment_failed, detail: "The payment did not go through, so your plan has not changed. Change how you pay, then try again.", requestId: 4ZP6QKXW2M7BT5RD } }
            payment_outstanding: { value: { title: Conflict, status: 409, code: payment_outstanding, detail: "The plan cannot be changed while a bill is unpaid. Please pay it first.", requestId: 4ZP6QKXW2M7BT5RD } }
            payment_processing: { value: { title: Conflict, status: 409, code: payment_processing, detail: "A bank payment for this association is already on its way. There is no need to pay again.", requestId: 4ZP6QKXW2M7BT5RD } }
            provider_linked: { value: { title: Conflict, status: 409, code: provider_linked, detail: "You have linked another account of that kind. Unlink it first.", requestId: 4ZP6QKXW2M7BT5RD } }
            same_owner: { value: { title: Conflict, status: 409, code: same_owner, detail: "That buyer is the unit's owner already. To correct their details, edit the unit.", requestId: 4ZP6QKXW2M7BT5RD } }
            sign_in_required: { value: { title: Conflict, status: 409, code: sign_in_required, detail: "This address already has an account. Sign in to it, then accept the invitation.", requestId: 4ZP6QKXW2M7BT5RD } }
            subscription_ended: { value: { title: Conflict, status: 409, code: subscription_ended, detail: "This association has no subscription to change. Start a new one instead.", requestId: 4ZP6QKXW2M7BT5RD } }
            subscription_live: { value: { title: Conflict, status: 409, code: subscription_live, detail: "This association still has a subscription. Use the billing portal to pay it or change it.", requestId: 4ZP6QKXW2M7BT5RD } }
            too_many_passkeys: { value: { title: Conflict, status: 409, code: too_many_passkeys, detail: "An account can have at most 20 passkeys. Remove one first.", requestId: 4ZP6QKXW2M7BT5RD } }
            too_many_units: { value: { title: Conflict, status: 409, code: too_many_units, detail: "The Starter plan allows 50 units, and your association has 62. Choose a larger plan.", requestId: 4ZP6QKXW2M7BT5RD } }
            unit_in_use: { value: { title: Conflict, status: 409, code: unit_in_use, detail: "That unit has entries in the books, so it cannot be removed.", requestId: 4ZP6QKXW2M7BT5RD } }
            unit_label_taken: { value: { title: Conflict, status: 409, code: unit_label_taken, detail: "Another unit has that number or name.", requestId: 4ZP6QKXW2M7BT5RD } }
    MethodNotAllowed:
      description: Any path's answer to a method that it does not take.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          examples:
            method_not_allowed: { value: { title: Method Not Allowed, status: 405, code: method_not_allowed, detail: "This address does not take that method.", requestId: 4ZP6QKXW2M7BT5RD } }
    Gone:
      description: The cursor is too old.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          examples:
            cursor_expired: { value: { title: Gone, status: 410, code: cursor_expired, detail: "The feed no longer reaches this cursor. Take a new one, then list the associations again.", requestId: 4ZP6QKXW2M7BT5RD } }
    TooLarge:
      description: The body is past its limit.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          examples:
            body_too_large: { value: { title: Request Entity Too Large, status: 413, code: body_too_large, detail: "The file is larger than the limit of 5 MiB.", requestId: 4ZP6QKXW2M7BT5RD } }
            file_too_large: { value: { title: Request Entity Too Large, status: 413, code: file_too_large, detail: "Unpacked, the file is larger than the limit of 50 MiB.", requestId: 4ZP6QKXW2M7BT5RD } }
            too_many_rows: { value: { title: Request Entity Too Large, status: 413, code: too_many_rows, detail: "The file has more than the limit of 20,000 rows. Split it, and import each part.", requestId: 4ZP6QKXW2M7BT5RD } }
    Throttled:
      description: Too many attempts.
      headers:
        Retry-After:
          description: Seconds to wait.
          required: true
          schema: { type: integer, minimum: 1 }
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          examples:
            too_many_requests: { value: { title: Too Many Requests, status: 429, code: too_many_requests, detail: "Too many attempts. Please try again in 15 minutes.", requestId: 4ZP6QKXW2M7BT5RD } }
    Internal:
      description: A fault of ours. The log holds its cause, under `requestId`.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          examples:
            internal: { value: { title: Internal Server Error, status: 500, code: internal, detail: "Something went wrong on our side. Please try again.", requestId: 4ZP6QKXW2M7BT5RD } }
    Unavailable:
      description: Something that we depend on is down. Try again.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          examples:
            unavailable: { value: { title: Service Unavailable, status: 503, code: unavailable, detail: "The service is briefly unavailable. Please try again in a moment.", requestId: 4ZP6QKXW2M7BT5RD } }
            not_configured: { value: { title: Service Unavailable, status: 503, code: not_configured, detail: "Payments are not set up on this service yet.", requestId: 4ZP6QKXW2M7BT5RD } }
            payments_unavailable: { value: { title: Service Unavailable, status: 503, code: payments_unavailable, detail: "We cannot reach our payment provider. You have not been charged. Please try again in a moment.", requestId: 4ZP6QKXW2M7BT5RD } }
            sso_unavailable: { value: { title: Service Unavailable, status: 503, code: sso_unavailable, detail: "We cannot reach that service. Please try again, or sign in another way.", requestId: 4ZP6QKXW2M7BT5RD } }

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
        problems:
          type: array
          description: For an import, what is wrong with each row.
          items: { $ref: "#/components/schemas/RowProblem" }
        layout: { $ref: "#/components/schemas/ImportLayout" }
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
    Contact:
      type: object
      required: [supportEmail]
      properties:
        supportEmail: { type: string, example: help@example.com }
        termsUrl: { type: string, example: "https://example.com/terms" }
        privacyUrl: { type: string, example: "https://example.com/privacy" }
        accountingAppUrl: { type: string, description: "Where the books are kept. Add the parameter `org`.", example: "https://books.example.com" }
    Redirect:
      type: object
      required: [url]
      properties:
        url: { type: string, example: "https://checkout.stripe.com/c/pay/cs_test_a1B2c3" }

    PlanId:
      type: string
      enum: [starter, professional, enterprise]
    BillingInterval:
      type: string
      description: How often a plan is billed. A request for `year` is 400 for a plan that has no `yearlyPriceCents`.
      enum: [month, year]
    Collection:
      type: string
      description: Whether each invoice is charged to the payment method, or sent to the billing email to be paid.
      enum: [automatic, invoice]
    Plan:
      type: object
      required: [id, name, priceCents, currency, interval, unitLimit]
      properties:
        id: { $ref: "#/components/schemas/PlanId" }
        name: { type: string, example: Starter }
        priceCents: { type: integer, example: 2900 }
        yearlyPriceCents: { type: integer, description: Present if the plan is also sold by the year., example: 29000 }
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
        trialWithoutCard: { type: boolean, description: Present if a checkout asks for no way to pay. }
        checkoutAvailable: { type: boolean, description: False until the operator has set up Stripe. }
    CorrectEmailRequest:
      type: object
      required: [sessionId, email]
      properties:
        sessionId:
          type: string
          pattern: "^[A-Za-z0-9_-]{1,255}$"
          description: The ID that Stripe put in the return address.
          example: cs_test_a1B2c3
        email: { type: string, example: president@example.com }
    CheckoutRequest:
      type: object
      required: [planId]
      properties:
        planId: { $ref: "#/components/schemas/PlanId" }
        interval: { $ref: "#/components/schemas/BillingInterval" }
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
        interval: { $ref: "#/components/schemas/BillingInterval" }
    ChangePlanRequest:
      type: object
      description: Without `interval`, the subscription keeps its own.
      required: [planId]
      properties:
        planId: { $ref: "#/components/schemas/PlanId" }
        interval: { $ref: "#/components/schemas/BillingInterval" }
    PlanChange:
      type: object
      required: [effectiveAt, amountDueCents]
      properties:
        effectiveAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        amountDueCents: { type: integer, format: int64, description: "Invoiced now, with tax. It shrinks as the period passes, so a preview can be a few cents higher.", example: 2500 }
        pending: { type: boolean, description: "Present if the upgrade waits for its payment, and `effectiveAt` is only the earliest time." }
        paymentUrl: { type: string, description: "Present if the payer must confirm the payment there, within 23 hours.", example: "https://invoice.stripe.com/i/acct_1/test_a1B2c3" }
      example: { effectiveAt: "2030-01-15T09:30:00Z", amountDueCents: 2500 }
    ScheduledChange:
      type: object
      description: Present while a change waits for the end of the period.
      required: [planId, interval, effectiveAt]
      properties:
        planId: { $ref: "#/components/schemas/PlanId" }
        interval: { $ref: "#/components/schemas/BillingInterval" }
        effectiveAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
    PendingUpgrade:
      type: object
      description: Present while an upgrade waits for its payment.
      required: [planId, interval]
      properties:
        planId: { $ref: "#/components/schemas/PlanId" }
        interval: { $ref: "#/components/schemas/BillingInterval" }
        paymentUrl: { type: string, description: "Where to confirm the payment, unless it is under way. Only for those who can manage.", example: "https://invoice.stripe.com/i/acct_1/test_a1B2c3" }
    PaymentMethod:
      type: object
      description: The card or account on file, if there is one.
      required: [type, last4]
      properties:
        type: { type: string, description: "Stripe's word, such as `card` or `us_bank_account`.", example: card }
        brand: { type: string, description: "A card's network, or an account's bank.", example: visa }
        last4: { type: string, description: Empty for a type that has no number., example: "4242" }
        expiresAt: { type: string, format: date-time, description: "When a card's last month ends, in UTC.", example: "2031-01-01T00:00:00Z" }
        expiring: { type: boolean, description: "Present if the card is to be charged again, and has expired or will within 60 days." }
    SubscriptionUpdate:
      type: object
      properties:
        billingEmail: { type: string, description: "Any address. The empty string has it follow whoever can pay.", example: invoices@example.com }
        collection: { $ref: "#/components/schemas/Collection" }
    Invoice:
      type: object
      required: [id, number, issuedAt, dueAt, amountCents, currency, status, url, pdfUrl]
      properties:
        id: { type: string, example: in_1a2B3c }
        number: { type: string, example: A1B2C3D4-0001 }
        issuedAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        dueAt: { type: string, format: date-time, nullable: true, description: Null for one that is charged automatically., example: "2030-02-14T09:30:00Z" }
        amountCents: { type: integer, format: int64, example: 2900 }
        currency: { type: string, example: usd }
        status: { type: string, description: "Stripe's word: `open`, `paid`, `void` or `uncollectible`.", example: paid }
        url: { type: string, example: "https://invoice.stripe.com/i/acct_1/test_a1B2c3" }
        pdfUrl: { type: string, example: "https://pay.stripe.com/invoice/acct_1/test_a1B2c3/pdf" }
    InvoiceList:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/Invoice" }
        stale: { type: boolean, description: "Present if Stripe was not reached, and this is our last copy." }
    Subscription:
      description: |
        `nextAmountCents`, `currency`, `collection`, `paymentMethod`, `billingEmail` and the fields that go with them are
        only for those who can manage. Those that come from Stripe's customer follow a purchase by a moment.
      type: object
      required: [plan, status, subscriptionStatus, currentPeriodEnd, trialEndsAt, cancelAt, endedAt, graceEndsAt, unitsUsed, unitLimit, canManage]
      properties:
        plan: { $ref: "#/components/schemas/PlanId" }
        status: { $ref: "#/components/schemas/OrgStatus" }
        subscriptionStatus: { type: string, description: "Stripe's own word, but `past_due` while an older invoice is owed. Go by `status` for access.", example: active }
        currentPeriodEnd: { type: string, format: date-time, nullable: true, description: "The next renewal. It does not mean paid until then.", example: "2030-01-15T09:30:00Z" }
        trialEndsAt: { type: string, format: date-time, nullable: true, description: "It may be in the past.", example: "2030-01-15T09:30:00Z" }
        cancelAt: { type: string, format: date-time, nullable: true, description: "A cancellation that is still to come.", example: "2030-01-15T09:30:00Z" }
        endedAt: { type: string, format: date-time, nullable: true, description: "When the subscription ended.", example: "2030-01-15T09:30:00Z" }
        graceEndsAt: { type: string, format: date-time, nullable: true, description: "When a past-due organisation becomes, or became, read-only.", example: "2030-01-15T09:30:00Z" }
        grantedUntil: { type: string, format: date-time, description: "Present while an operator has given full access, whatever the subscription says.", example: "2030-01-15T09:30:00Z" }
        unitsUsed: { type: integer, example: 42 }
        unitLimit: { type: integer, nullable: true, description: Null where there is none., example: 50 }
        canManage: { type: boolean, description: Whether the caller may use the portal and resubscribe. }
        payment:
          type: string
          description: The payment that is outstanding, if one is. For an archived organisation, that of its resubscription. An overdue invoice counts as `failed`.
          enum: [processing, failed, needs_action]
        paymentUrl:
          type: string
          description: Stripe's page for the unpaid invoice. Only for those who can manage.
          example: "https://invoice.stripe.com/i/acct_1/test_a1B2c3"
        interval: { $ref: "#/components/schemas/BillingInterval" }
        scheduledChange: { $ref: "#/components/schemas/ScheduledChange" }
        pendingUpgrade: { $ref: "#/components/schemas/PendingUpgrade" }
        nextAmountCents: { type: integer, format: int64, description: "The next invoice, with discounts, credit and tax. Absent if none is to come.", example: 2900 }
        currency: { type: string, example: usd }
        collection: { $ref: "#/components/schemas/Collection" }
        paymentMethod: { $ref: "#/components/schemas/PaymentMethod" }
        billingEmail: { type: string, description: Where Stripe sends invoices and receipts., example: treasurer@example.com }
        billingEmailChosen: { type: boolean, description: Present unless the billing email follows whoever can pay. }
        invoiceDays: { type: integer, description: "The days to pay an invoice, where paying by invoice is offered.", example: 30 }
        canPayByInvoice: { type: boolean, description: "Present if that is offered, and the organisation has made a first payment." }
      example:
        plan: starter
        interval: month
        status: active
        subscriptionStatus: active
        currentPeriodEnd: "2030-01-15T09:30:00Z"
        trialEndsAt: null
        cancelAt: null
        endedAt: null
        graceEndsAt: null
        unitsUsed: 42
        unitLimit: 50
        canManage: true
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
        orgId: { type: string, format: uuid, example: c71a5e94-2d08-4b3f-8e61-5a9d0f4c27b8 }
        userId: { type: string, format: uuid, example: 3f2b8c1e-7a4d-4e6b-9c05-1d8e2a7b6f40 }
    ActivateRequest:
      type: object
      required: [token, password, fullName]
      properties:
        token: { type: string, example: eyJhbGciOiJIUzI1NiJ9.e30.c2ln }
        password: { $ref: "#/components/schemas/NewPassword" }
        fullName: { $ref: "#/components/schemas/FullName" }
        acceptTerms: { type: boolean, description: "True records that the person accepts the terms of service, if there are any." }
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
    EmailCodeChallenge:
      type: object
      required: [challenge]
      properties:
        challenge: { type: string, example: K3V7Q2M5X6ABZP4WT7RD2MHN4C }
    EmailCodeRequest:
      type: object
      required: [challenge, code]
      properties:
        challenge: { type: string, example: K3V7Q2M5X6ABZP4WT7RD2MHN4C }
        code: { type: string, description: "The six digits in the mail. Spaces and dashes are ignored.", example: "492817" }
    EmailCodeReauthenticateRequest:
      type: object
      required: [challenge, code]
      properties:
        challenge: { type: string, example: K3V7Q2M5X6ABZP4WT7RD2MHN4C }
        code: { type: string, description: "The six digits in the mail. Spaces and dashes are ignored.", example: "492817" }
        token: { type: string, description: "An authenticator or recovery code, if a second factor is enrolled.", example: "730154" }
    RefreshRequest:
      type: object
      properties:
        orgId: { type: string, format: uuid, description: "Without it, the organisation last used.", example: c71a5e94-2d08-4b3f-8e61-5a9d0f4c27b8 }
    SwitchOrgRequest:
      type: object
      required: [orgId]
      properties:
        orgId: { type: string, format: uuid, example: c71a5e94-2d08-4b3f-8e61-5a9d0f4c27b8 }

    Role:
      type: string
      description: More may be added, so decide by `permissions` where you can.
      enum: [president, vice_president, treasurer, secretary, member_at_large, manager, accountant, homeowner, viewer]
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
        id: { type: string, format: uuid, example: 3f2b8c1e-7a4d-4e6b-9c05-1d8e2a7b6f40 }
        email: { type: string, example: president@example.com }
        fullName: { type: string, example: Board President }
        emailVerified: { type: boolean }
    Organization:
      type: object
      required: [id, name, role, plan, status]
      properties:
        id: { type: string, format: uuid, example: c71a5e94-2d08-4b3f-8e61-5a9d0f4c27b8 }
        name: { type: string, example: Maple Court HOA }
        role: { $ref: "#/components/schemas/Role" }
        plan: { $ref: "#/components/schemas/PlanId" }
        status: { $ref: "#/components/schemas/OrgStatus" }
        mfaDue: { type: boolean, description: Present while it requires a second factor that the person has not enrolled. }
        endsAt: { type: string, format: date-time, description: "When the membership ends. Absent if it has no end.", example: "2030-01-15T09:30:00Z" }
        actsForTreasurer: { type: boolean, description: Present for a manager who may also pay and export. }
        handoverOffered: { type: boolean, description: Present while the person is offered the presidency. }
      example:
        id: c71a5e94-2d08-4b3f-8e61-5a9d0f4c27b8
        name: Maple Court HOA
        role: president
        plan: starter
        status: active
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
        operator: { type: boolean, description: Present for someone who may open the console. }
        supportVisit: { type: boolean, description: "Present for the token of an operator's visit, which ends at `currentOrg.endsAt`." }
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
        mfaToken: { type: string, example: eyJhbGciOiJIUzI1NiJ9.e30.c2ln }
    SignInResult:
      oneOf:
        - $ref: "#/components/schemas/Session"
        - $ref: "#/components/schemas/MfaChallenge"
    SessionState:
      type: object
      description: |
        The organisation's fields are absent when the token has no organisation, its holder has left it, or it
        requires a second factor that they have not enrolled.
      required: [sessionId, user]
      properties:
        sessionId: { type: string, format: uuid, example: 9d4e6a20-5b1f-4c83-a7e2-60c9f8b3d517 }
        user: { $ref: "#/components/schemas/User" }
        orgId: { type: string, format: uuid, example: c71a5e94-2d08-4b3f-8e61-5a9d0f4c27b8 }
        orgName: { type: string, example: Maple Court HOA }
        orgStatus: { $ref: "#/components/schemas/OrgStatus" }
        role: { $ref: "#/components/schemas/Role" }
        plan: { $ref: "#/components/schemas/PlanId" }
        schemaName: { type: string, example: tenant_k3v7q2m5x6ab }
        mfaDue: { type: boolean, description: Present while the person must enrol a second factor to enter the organisation. }
        unitLimit:
          type: integer
          nullable: true
          x-omitempty: false
          description: "Null where the plan has none, or there is no organisation."
          example: 50
        endsAt: { type: string, format: date-time, description: "When the membership ends. Absent if it has no end.", example: "2030-01-15T09:30:00Z" }
        actsForTreasurer: { type: boolean, description: Present for a manager who may also pay and export. }
        permissions:
          type: array
          description: What the member may do in the organisation's present status.
          items: { type: string }
          example: [view, pay]
        factorProved:
          type: boolean
          description: Present if a second factor or a passkey was given in this session. A remembered device does not count.
        supportVisit: { type: boolean, description: "Present for an operator's visit. `user` is then the operator, who is no member." }
      example:
        sessionId: 9d4e6a20-5b1f-4c83-a7e2-60c9f8b3d517
        user: { id: 3f2b8c1e-7a4d-4e6b-9c05-1d8e2a7b6f40, email: president@example.com, fullName: Board President, emailVerified: true }
        orgId: c71a5e94-2d08-4b3f-8e61-5a9d0f4c27b8
        orgName: Maple Court HOA
        orgStatus: active
        role: president
        plan: starter
        schemaName: tenant_k3v7q2m5x6ab
        unitLimit: 50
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
        kid: { type: string, example: K3V7Q2M5X6ABZP4WT7RD2MHN4C }
        crv: { type: string, example: P-256 }
        x: { type: string, example: axfR8uEsQkf4vOblY6RA8ncDfYEt6zOg9KE5RdiYwpY }
        "y": { type: string, example: T-NC4v4af5uO5-tKfA-eFivOM1drMV7Oy7ZAaDe_UfU }

    NewPassword:
      type: string
      format: password
      description: 8 to 256 characters of any kind, unless the operator asks for more. Common and breached passwords are refused, and so is little more than the person's name or their association's.
      example: lantern-orchard-nine-tides
    FullName: { type: string, description: One line of at most 200 characters., example: Board President }
    RegisterRequest:
      type: object
      required: [email, password, fullName]
      properties:
        email: { type: string, example: president@example.com }
        password: { $ref: "#/components/schemas/NewPassword" }
        fullName: { $ref: "#/components/schemas/FullName" }
        acceptTerms: { type: boolean, description: "True records that the person accepts the terms of service, if there are any." }
    TokenRequest:
      type: object
      required: [token]
      properties:
        token: { type: string, description: "The token in a mailed link, or an authenticator's code.", example: K3V7Q2M5X6ABZP4WT7RD2MHN4C }
    ResetPasswordRequest:
      type: object
      required: [token, password]
      properties:
        token: { type: string, example: K3V7Q2M5X6ABZP4WT7RD2MHN4C }
        password: { $ref: "#/components/schemas/NewPassword" }
    ChangePasswordRequest:
      type: object
      required: [newPassword]
      properties:
        currentPassword: { type: string, format: password, description: Required of anyone who has one., example: harbour-pencil-seven-moss }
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
    Terms:
      type: object
      properties:
        url: { type: string, example: "https://example.com/terms" }
        acceptedAt: { type: string, format: date-time, description: "Absent until the person accepts the terms at this `url`.", example: "2030-01-15T09:30:00Z" }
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
        id: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        name: { type: string, example: Firefox on Windows }
        address: { type: string, description: The network address at sign-in., example: 192.0.2.1 }
        createdAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        lastUsedAt: { type: string, format: date-time, description: The last sign-in or refresh., example: "2030-01-15T09:30:00Z" }
        current: { type: boolean, description: True for the session that asks. }
        application: { type: string, description: "The application's name, for a session in one.", example: Books }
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
    RememberedDevice:
      type: object
      required: [id, name, address, createdAt, expiresAt, current]
      properties:
        id: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        name: { type: string, example: Firefox on Windows }
        address: { type: string, description: The network address at which it was remembered., example: 192.0.2.1 }
        createdAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        expiresAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        current: { type: boolean, description: True for the browser that asks. }
    RememberedDeviceList:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/RememberedDevice" }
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
        mfaToken: { type: string, example: eyJhbGciOiJIUzI1NiJ9.e30.c2ln }
        token: { type: string, description: "Spaces, dashes and case are ignored.", example: "492817" }
        useRecovery: { type: boolean, description: "Accepted but not needed, since the length of a code tells which kind it is." }
        rememberDevice: { type: boolean, description: "True sets a cookie with which this browser skips the second factor for 30 days." }
    DisableMfaRequest:
      type: object
      properties:
        password: { type: string, format: password, example: lantern-orchard-nine-tides }

    SsoProvider:
      type: string
      enum: [google, azure]
    OfferedProvider:
      type: object
      required: [id, name]
      properties:
        id: { $ref: "#/components/schemas/SsoProvider" }
        name: { type: string, description: What people call it., example: Google }
    OfferedProviderList:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/OfferedProvider" } }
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
      example: { challenge: cGFzc2tleS1jaGFsbGVuZ2U, rpId: app.example.com, userVerification: required }
    Passkey:
      type: object
      required: [id, deviceName, createdAt, lastUsedAt]
      properties:
        id: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        deviceName: { type: string, example: Kitchen laptop }
        createdAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        lastUsedAt: { type: string, format: date-time, nullable: true, example: "2030-01-15T09:30:00Z" }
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
      example:
        deviceName: Kitchen laptop
        response: { id: AQIDBA, rawId: AQIDBA, type: public-key, response: { clientDataJSON: e30, attestationObject: oA } }
    RenamePasskeyRequest:
      type: object
      required: [deviceName]
      properties:
        deviceName: { type: string, description: One line of at most 200 characters., example: Kitchen laptop }
    PasskeyLoginOptionsRequest:
      type: object
      properties:
        email: { type: string, description: "Ignored, so that the reply reveals no account.", example: president@example.com }
    PasskeyLoginRequest:
      type: object
      required: [response, challenge]
      properties:
        response: { $ref: "#/components/schemas/WebAuthnJson" }
        challenge: { type: string, description: "From the options. It only finds the ceremony that the server holds.", example: cGFzc2tleS1jaGFsbGVuZ2U }
      example:
        challenge: cGFzc2tleS1jaGFsbGVuZ2U
        response: { id: AQIDBA, rawId: AQIDBA, type: public-key, response: { clientDataJSON: e30, authenticatorData: AA, signature: AA, userHandle: AA } }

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
        completedAt: { type: string, format: date-time, nullable: true, example: "2030-01-15T09:30:00Z" }
        requiredSteps:
          type: array
          items: { $ref: "#/components/schemas/OnboardingStep" }
      example:
        completedSteps: [profile]
        completedAt: null
        requiredSteps: [profile, workspace, invite_member, first_workflow]

    OrgDetails:
      type: object
      required: [id, name, plan, status, role, address, timeZone, fiscalYearStartMonth, requireMfa, permissions, grantableRoles, counts]
      properties:
        id: { type: string, format: uuid, example: c71a5e94-2d08-4b3f-8e61-5a9d0f4c27b8 }
        name: { type: string, example: Maple Court HOA }
        plan: { $ref: "#/components/schemas/PlanId" }
        status: { $ref: "#/components/schemas/OrgStatus" }
        role: { $ref: "#/components/schemas/Role" }
        address: { type: string, description: Empty until set., example: "1 Maple Court, Springfield, IL 62701" }
        timeZone: { type: string, description: An IANA name. Empty until set., example: America/Chicago }
        fiscalYearStartMonth: { type: integer, example: 1 }
        requireMfa: { type: boolean }
        permissions:
          type: array
          description: |
            What the caller's role allows in the present status, out of `view`, `see_emails`, `set_up`, `invite`,
            `see_invitations`, `manage_members`, `remove_members`, `secure`, `audit`, `pay`, `export`, `govern`, `close`,
            `answer_handover` and `leave`.
          items: { type: string, example: set_up }
        grantableRoles:
          type: array
          description: The roles that allow nothing beyond the caller's own. Acting for the treasurer adds none.
          items: { $ref: "#/components/schemas/Role" }
        counts: { $ref: "#/components/schemas/OrgCounts" }
        handover: { $ref: "#/components/schemas/Handover" }
    Attention:
      type: string
      description: |
        Each is given only to those who can act on it, or whom it shuts out. Ignore a code that you do not know.

        - `suspended`, `subscription_ended`, `read_only`, `payment_overdue`: the organisation's status.
        - `mfa_required`: the caller must enrol a second factor.
        - `handover_offered`: the caller is offered the presidency.
        - `membership_ending`: the caller's membership ends within 30 days.
        - `trial_ending`, `cancellation_scheduled`: the trial ends within 7 days; the subscription is set to end.
        - `unit_limit_reached`: the plan has no room for another unit.
        - `setup_incomplete`: the checklist is unfinished.
        - `invitations_bounced`: the mail of an invitation has bounced.
      example: payment_overdue
    PortfolioEntry:
      type: object
      required: [id, name, role, status, plan, unitsUsed, attention]
      properties:
        id: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        name: { type: string, example: Maple Court HOA }
        role: { $ref: "#/components/schemas/Role" }
        status: { $ref: "#/components/schemas/OrgStatus" }
        plan: { $ref: "#/components/schemas/PlanId" }
        unitsUsed: { type: integer, example: 36 }
        unitLimit: { type: integer, description: Absent where the plan has none., example: 50 }
        endsAt: { type: string, format: date-time, description: "When the membership ends. Absent if it has no end.", example: "2030-01-15T09:30:00Z" }
        attention:
          type: array
          description: The most urgent first.
          items: { $ref: "#/components/schemas/Attention" }
    Portfolio:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/PortfolioEntry" }
    OrgCounts:
      type: object
      required: [members, units, accounts]
      properties:
        members: { type: integer, example: 5 }
        units: { type: integer, example: 42 }
        accounts: { type: integer, description: Without archived ones., example: 31 }
    UpdateOrgRequest:
      type: object
      properties:
        name: { type: string, example: Maple Court HOA }
        address: { type: string, description: At most 500 characters. Line breaks become commas., example: "1 Maple Court, Springfield, IL 62701" }
        timeZone: { type: string, example: America/Chicago }
        fiscalYearStartMonth: { type: integer, description: 1 to 12., example: 7 }
        requireMfa: { type: boolean, description: Members with no authenticator app then get 403 `mfa_required` until they enrol one. }
      example:
        timeZone: America/Chicago
        fiscalYearStartMonth: 7
    Member:
      type: object
      required: [userId, email, fullName, role, joinedAt]
      properties:
        userId: { type: string, format: uuid, example: 3f2b8c1e-7a4d-4e6b-9c05-1d8e2a7b6f40 }
        email:
          type: string
          description: Empty unless it is the caller's own, or the caller has the permission `see_emails`.
          example: treasurer@example.com
        fullName: { type: string, example: Board Treasurer }
        role: { $ref: "#/components/schemas/Role" }
        joinedAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        mfaEnabled: { type: boolean, description: Only for callers who can require it. }
        endsAt: { type: string, format: date-time, description: "When the membership ends. Absent if it has no end.", example: "2030-01-15T09:30:00Z" }
        actsForTreasurer: { type: boolean, description: Present for a manager who may also pay and export. }
      example:
        userId: 9d4e6a20-5b1f-4c83-a7e2-60c9f8b3d517
        email: treasurer@example.com
        fullName: Board Treasurer
        role: treasurer
        joinedAt: "2030-01-15T09:30:00Z"
    MemberList:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/Member" }
    RoleRequest:
      type: object
      description: It needs at least one field.
      properties:
        # The extension keeps the Go client's field a value, as it was when the role was required.
        role: { $ref: "#/components/schemas/Role", x-go-type-skip-optional-pointer: true }
        endsAt:
          type: string
          format: date-time
          nullable: true
          description: When access stops, within ten years. Null clears it. Only a president can put off their own.
          example: "2030-01-15T09:30:00Z"
          x-go-type: nullable.Nullable[time.Time]
          x-go-type-import: { path: github.com/oapi-codegen/nullable }
          x-go-type-skip-optional-pointer: true
          x-omitempty: true
        actsForTreasurer:
          type: boolean
          description: Lets a manager pay and export. Only a president sets it, and a change of role clears it.
      example:
        role: treasurer
    HandoverRequest:
      type: object
      description: "`nextRole` is the caller's own afterwards; by default `member_at_large`."
      required: [userId]
      properties:
        userId: { type: string, format: uuid, example: 3f2b8c1e-7a4d-4e6b-9c05-1d8e2a7b6f40 }
        nextRole: { $ref: "#/components/schemas/Role" }
      example:
        userId: 9d4e6a20-5b1f-4c83-a7e2-60c9f8b3d517
        nextRole: member_at_large
    Handover:
      type: object
      required: [fromUserId, toUserId, nextRole, expiresAt]
      properties:
        fromUserId: { type: string, format: uuid, example: 3f2b8c1e-7a4d-4e6b-9c05-1d8e2a7b6f40 }
        toUserId: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        nextRole: { $ref: "#/components/schemas/Role" }
        expiresAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
      example:
        fromUserId: 3f2b8c1e-7a4d-4e6b-9c05-1d8e2a7b6f40
        toUserId: 9d4e6a20-5b1f-4c83-a7e2-60c9f8b3d517
        nextRole: member_at_large
        expiresAt: "2030-01-15T09:30:00Z"
    HandoverState:
      type: object
      properties:
        handover: { $ref: "#/components/schemas/Handover" }
        fromName: { type: string, description: "With `handover`: the name of the president who made it.", example: Board President }
        toName: { type: string, description: "With `handover`: the name of the member to whom it was made.", example: Board Treasurer }
        invitation:
          description: For a president, an open invitation by which the presidency passes.
          allOf: [{ $ref: "#/components/schemas/Invitation" }]
    InvitationRequest:
      type: object
      required: [email, role]
      properties:
        email: { type: string, example: treasurer@example.com }
        role: { $ref: "#/components/schemas/Role" }
        endsAt: { type: string, format: date-time, description: "When the membership will end, within ten years.", example: "2030-01-15T09:30:00Z" }
        nextRole:
          description: "Only with the role `president`. The presidency then passes when they accept, and the caller takes this role."
          allOf: [{ $ref: "#/components/schemas/Role" }]
      example:
        email: treasurer@example.com
        role: treasurer
    Invitation:
      type: object
      required: [id, email, role, sentAt, expiresAt, expired]
      properties:
        id: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        email: { type: string, example: treasurer@example.com }
        role: { $ref: "#/components/schemas/Role" }
        sentAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        expiresAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        expired: { type: boolean }
        declined: { type: boolean, description: Present if the invited person has declined. It has then also expired. }
        endsAt: { type: string, format: date-time, description: "When the membership will end.", example: "2030-01-15T09:30:00Z" }
        nextRole:
          description: "Present for a handover: the role that its sender will take."
          allOf: [{ $ref: "#/components/schemas/Role" }]
        delivery: { $ref: "#/components/schemas/Delivery" }
      example:
        id: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952
        email: treasurer@example.com
        role: treasurer
        sentAt: "2030-01-15T09:30:00Z"
        expiresAt: "2030-01-22T09:30:00Z"
        expired: false
    InvitationList:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/Invitation" }
        accepted:
          type: array
          description: The members who joined by an invitation, latest first.
          items: { $ref: "#/components/schemas/AcceptedInvitation" }
    Delivery:
      type: string
      description: |
        What became of an invitation's latest mail, where that is known. `bounced` means that the mail server refused
        the address, and `failed` that we gave up for another reason.
      enum: [waiting, sent, bounced, failed]
    AcceptedInvitation:
      type: object
      required: [userId, email, role, sentAt, acceptedAt]
      properties:
        userId: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        email: { type: string, example: owner@example.com }
        role: { $ref: "#/components/schemas/Role" }
        sentAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        acceptedAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
    Invitee:
      type: object
      required: [email, role]
      properties:
        email: { type: string, example: owner@example.com }
        role: { $ref: "#/components/schemas/Role" }
        endsAt: { type: string, format: date-time, description: "When the membership will end, within ten years.", example: "2030-01-15T09:30:00Z" }
    BulkInvitationRequest:
      type: object
      properties:
        invitations:
          type: array
          description: At most 1,000.
          items: { $ref: "#/components/schemas/Invitee" }
        owners: { type: boolean, description: "True invites every owner's address on the roster, as a homeowner." }
      example:
        invitations: [{ email: owner@example.com, role: homeowner }]
    SkippedInvitee:
      type: object
      required: [email, reason]
      properties:
        email: { type: string, description: As it was given., example: owner@example.com }
        reason:
          type: string
          description: |
            - `invalid_email`: it is not an address.
            - `duplicate`: it is in the request more than once. The first counts.
            - `already_member`, `already_invited`: an invitation that has expired is sent again instead.
            - `bounced`, `declined`: its last invitation bounced, or was declined.
            - `role_forbids`: the caller cannot give that role, or replace the earlier invitation. A president is never invited in bulk.
            - `daily_limit`: the association, or this address, has had its share. Repeat the request after 24 hours.
          example: already_member
    BulkInvitationResult:
      type: object
      required: [invited, skipped, items, dailyLimit, leftToday, hasPaid]
      properties:
        invited: { type: integer, description: How many were invited., example: 1 }
        skipped:
          type: array
          items: { $ref: "#/components/schemas/SkippedInvitee" }
        items:
          type: array
          description: Those who were invited.
          items: { $ref: "#/components/schemas/Invitee" }
        unitsWithoutEmail: { type: integer, description: "With `owners`, how many units have no owner's address.", example: 3 }
        dailyLimit: { type: integer, description: How many the organisation may invite in bulk in 24 hours., example: 2000 }
        leftToday: { type: integer, description: What remains of that afterwards., example: 1999 }
        hasPaid: { type: boolean, description: "False until the organisation's first payment, which raises its limit." }
    MyInvitation:
      type: object
      required: [id, orgId, orgName, role, fromEmail, fromName, sentAt, expiresAt]
      properties:
        id: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        orgId: { type: string, format: uuid, example: c71a5e94-2d08-4b3f-8e61-5a9d0f4c27b8 }
        orgName: { type: string, example: Maple Court HOA }
        role: { $ref: "#/components/schemas/Role" }
        fromEmail: { type: string, description: "The sender's address. Show it, since anybody can choose any name.", example: president@example.com }
        fromName: { type: string, example: Board President }
        sentAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        expiresAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        endsAt: { type: string, format: date-time, description: "When the membership will end.", example: "2030-01-15T09:30:00Z" }
        handover: { type: boolean, description: Present if its sender steps down as president when it is accepted. }
    MyInvitationList:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/MyInvitation" }
    InvitationCheck:
      type: object
      required: [email, orgName, role, hasAccount]
      properties:
        email: { type: string, example: treasurer@example.com }
        orgName: { type: string, example: Maple Court HOA }
        role: { $ref: "#/components/schemas/Role" }
        hasAccount: { type: boolean, description: True if the person must sign in to accept. }
        endsAt: { type: string, format: date-time, description: "When the membership will end.", example: "2030-01-15T09:30:00Z" }
        handover: { type: boolean, description: Present if its sender steps down as president when it is accepted. }
      example:
        email: treasurer@example.com
        orgName: Maple Court HOA
        role: treasurer
        hasAccount: false
    AcceptInvitationRequest:
      type: object
      required: [token]
      properties:
        token: { type: string, example: K3V7Q2M5X6ABZP4WT7RD2MHN4C }
        password: { $ref: "#/components/schemas/NewPassword" }
        fullName: { $ref: "#/components/schemas/FullName" }
        acceptTerms: { type: boolean, description: "True records that the person accepts the terms of service, if there are any." }

    AuditCategory:
      type: string
      enum: [billing, membership, security, import, organization]
    AuditEntry:
      type: object
      required: [id, at, category, action, summary, actor]
      properties:
        id: { type: string, example: "1042" }
        at: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        category: { $ref: "#/components/schemas/AuditCategory" }
        action: { type: string, description: Stable; more may be added., example: invitation.sent }
        summary: { type: string, description: A sentence for people., example: Invited treasurer@example.com as treasurer. }
        actor: { type: string, description: "A member's address at the time, or `Stripe`, `LedgerIQ`, `LedgerIQ support`, `The buyer` or `A former member`.", example: president@example.com }
        actorName: { type: string, description: "The member's name at the time. Absent if they had none, or if no member acted. Anybody can choose any name, so `actor` is what identifies them.", example: Board President }
        actorId: { type: string, format: uuid, description: Only where a member acted., example: 3f2b8c1e-7a4d-4e6b-9c05-1d8e2a7b6f40 }
        userId: { type: string, format: uuid, description: The member whom it concerns., example: 3f2b8c1e-7a4d-4e6b-9c05-1d8e2a7b6f40 }
      example:
        id: "1042"
        at: "2030-01-15T09:30:00Z"
        category: membership
        action: invitation.sent
        summary: Invited treasurer@example.com as treasurer.
        actor: president@example.com
        actorName: Board President
        actorId: 3f2b8c1e-7a4d-4e6b-9c05-1d8e2a7b6f40
    AuditPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/AuditEntry" }
        nextCursor: { type: string, description: Absent on the last page., example: MTA0Mg }

    AccountType:
      type: string
      enum: [asset, liability, equity, income, expense]
    Fund:
      type: string
      enum: [operating, reserve]
    LedgerAccount:
      type: object
      required: [id, name, type, fund, archived]
      properties:
        id: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        number: { type: string, example: "0100" }
        name: { type: string, description: "Its own, without its number or its parents.", example: Operating checking }
        type: { $ref: "#/components/schemas/AccountType" }
        fund: { $ref: "#/components/schemas/Fund" }
        parentId: { type: string, format: uuid, example: b26f4d81-0e7a-4c59-93d2-7f1a8c5e6b03 }
        archived: { type: boolean }
      example:
        id: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952
        number: "0100"
        name: Operating checking
        type: asset
        fund: operating
        archived: false
    LedgerAccountPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/LedgerAccount" }
        nextCursor: { type: string, description: Absent on the last page., example: MTA0Mg }
    LedgerAccountRequest:
      type: object
      description: A parent has the same type. The fund is by default the parent's, or else `operating`.
      required: [name, type]
      properties:
        number: { type: string, nullable: true, example: "0100" }
        name: { type: string, example: Operating checking }
        type: { $ref: "#/components/schemas/AccountType" }
        fund: { $ref: "#/components/schemas/Fund" }
        parentId: { type: string, format: uuid, nullable: true, example: b26f4d81-0e7a-4c59-93d2-7f1a8c5e6b03 }
      example:
        number: "0100"
        name: Operating checking
        type: asset
    UpdateLedgerAccountRequest:
      type: object
      properties:
        number:
          type: string
          nullable: true
          description: "Null, or an empty string, clears it."
          example: "0100"
          x-go-type: nullable.Nullable[string]
          x-go-type-import: { path: github.com/oapi-codegen/nullable }
          x-go-type-skip-optional-pointer: true
          x-omitempty: true
        name: { type: string, example: Operating checking }
        type: { $ref: "#/components/schemas/AccountType" }
        fund: { $ref: "#/components/schemas/Fund" }
        parentId:
          type: string
          format: uuid
          nullable: true
          description: Null moves it to the top level.
          example: b26f4d81-0e7a-4c59-93d2-7f1a8c5e6b03
          x-go-type: nullable.Nullable[openapi_types.UUID]
          x-go-type-skip-optional-pointer: true
          x-omitempty: true
        archived: { type: boolean }
      example:
        name: Operating checking
    Unit:
      type: object
      required: [id, label]
      properties:
        id: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        label: { type: string, example: "007" }
        address: { type: string, example: 7 Maple Court }
        ownerName: { type: string, example: Unit Owner }
        ownerEmail:
          type: string
          description: Absent unless it is the caller's own, or the caller has the permission `see_emails`.
          example: owner@example.com
    UnitPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/Unit" }
        nextCursor: { type: string, description: Absent on the last page., example: MTA0Mg }
    UnitRequest:
      type: object
      required: [label]
      properties:
        label: { type: string, example: "007" }
        address: { type: string, nullable: true, example: 7 Maple Court }
        ownerName: { type: string, nullable: true, example: Unit Owner }
        ownerEmail: { type: string, nullable: true, example: owner@example.com }
    UpdateUnitRequest:
      type: object
      properties:
        label: { type: string, example: "007" }
        address:
          type: string
          nullable: true
          description: "Null, or an empty string, clears it."
          example: 7 Maple Court
          x-go-type: nullable.Nullable[string]
          x-go-type-import: { path: github.com/oapi-codegen/nullable }
          x-go-type-skip-optional-pointer: true
          x-omitempty: true
        ownerName:
          type: string
          nullable: true
          description: "Null, or an empty string, clears it."
          example: Unit Owner
          x-go-type: nullable.Nullable[string]
          x-go-type-import: { path: github.com/oapi-codegen/nullable }
          x-go-type-skip-optional-pointer: true
          x-omitempty: true
        ownerEmail:
          type: string
          nullable: true
          description: "Null, or an empty string, clears it."
          example: owner@example.com
          x-go-type: nullable.Nullable[string]
          x-go-type-import: { path: github.com/oapi-codegen/nullable }
          x-go-type-skip-optional-pointer: true
          x-omitempty: true

    SaleRequest:
      type: object
      required: [ownerName, soldOn]
      properties:
        ownerName: { type: string, description: The buyer., example: Unit Buyer }
        ownerEmail: { type: string, description: "The buyer's address. Without it, the unit has none.", example: buyer@example.com }
        soldOn: { type: string, format: date, description: "Not in the future, nor before the last sale.", example: "2030-01-15" }
    Seller:
      type: object
      description: A member who sold the unit, and owns no other.
      required: [userId, fullName, role, removable]
      properties:
        userId: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        fullName: { type: string, example: Unit Owner }
        role: { $ref: "#/components/schemas/Role" }
        removable: { type: boolean, description: True if the caller may remove them. }
    Sale:
      type: object
      required: [unit, inviteBuyer]
      properties:
        unit: { $ref: "#/components/schemas/Unit" }
        inviteBuyer: { type: boolean, description: "True if the buyer has an address, and is neither a member nor invited." }
        seller: { $ref: "#/components/schemas/Seller" }
        sellerInvitationId: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952, description: "An invitation to a seller who owns no other unit, which the caller may withdraw." }
    FormerOwner:
      type: object
      description: It has no name or address if the roster had none at the time.
      required: [soldOn]
      properties:
        ownerName: { type: string, example: Unit Owner }
        ownerEmail: { type: string, example: owner@example.com }
        soldOn: { type: string, format: date, example: "2030-01-15" }
    FormerOwnerList:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/FormerOwner" }
    RosterUpload:
      type: object
      required: [file]
      properties:
        file: { type: string, format: binary, description: "Its content decides how it is read, not its name." }
        mapping: { $ref: "#/components/schemas/ImportMapping" }
    ChartUpload:
      type: object
      required: [file]
      properties:
        file: { type: string, format: binary, description: "Its content decides how it is read, not its name." }
        mapping: { $ref: "#/components/schemas/ImportMapping" }
        reserveItems:
          type: string
          description: |
            Replaces the preview's funds. The items at these positions, counted from 0, go to the reserve fund, and
            all others to the operating fund.
          example: "2,3,11"
    ImportMapping:
      type: object
      description: |
        How to read a file, as JSON of at most 256 KiB. A key that is left out is guessed. Rows count from 1, and columns
        from 0. With no mapping at all, the corrections of the last import with the same headings apply.
      properties:
        sheet: { type: string, description: Empty for a text file., example: Owners }
        headerRow: { type: integer, description: "0 for none. The rows above it are left out.", example: 1 }
        columns:
          type: object
          description: |
            The columns of each field, in the order in which they are joined. Other fields and columns are not read. A
            roster has `label`, `fallbackLabel`, `building`, `block`, `address`, `ownerName`, `ownerFirstName`,
            `ownerLastName`, `ownerOfRecord` and `ownerEmail`. A chart has `number`, `name`, `type`, `fund`, `parent`,
            `id`, `level`, `active` and `archived`.
          additionalProperties: { type: array, items: { type: integer } }
          example: { label: [0], ownerName: [2, 3] }
        skipRows: { type: array, description: Rows to leave out., items: { type: integer }, example: [4] }
        groupRows: { type: array, description: "Rows that name the building of the units below, or the type of the accounts below.", items: { type: integer }, example: [2] }
        nonOwnerRows: { type: array, description: "Rows that describe a unit, but name someone who does not own it.", items: { type: integer }, example: [7] }
        wholeNameRows: { type: array, description: Rows to which `colonMakesParent` does not apply., items: { type: integer }, example: [9] }
        types:
          type: object
          description: What a type's cell or a section heading means. A word that is left out is guessed.
          additionalProperties: { $ref: "#/components/schemas/AccountType" }
          example: { Money in: income }
        funds:
          type: object
          description: What a fund's cell means. A word that is left out is guessed.
          additionalProperties: { $ref: "#/components/schemas/Fund" }
          example: { Capital: reserve }
        archivedWords: { type: array, description: The words in the `active` or `archived` column that mean archived., items: { type: string }, example: [T] }
        colonMakesParent: { type: boolean, description: "Whether `A:B` is a sub-account." }
        indentMakesParent: { type: boolean, description: Whether an indented name is a sub-account. }
    ImportLayout:
      type: object
      description: How a file was read. Every reply about a file that could be opened has one, and so does its refusal.
      required: [sheets, headings, sampleRows, mapping, unusedColumns, unknownTypes, unknownFunds, statusWords, unsure, awaitsConfirmation]
      properties:
        sheets: { type: array, description: Empty for a text file., items: { type: string }, example: [Owners] }
        headings: { type: array, description: "One for each column, which is empty if the column has none.", items: { type: string }, example: [Unit, Dues] }
        sampleRows:
          type: array
          description: The filled rows up to 20 below the header, then up to 100 that are marked or have a problem.
          items: { $ref: "#/components/schemas/SampleRow" }
        mapping: { $ref: "#/components/schemas/ImportMapping" }
        unusedColumns: { type: array, description: "The columns that have a heading or a filled cell, and are not read.", items: { type: integer }, example: [1] }
        unknownTypes: { type: array, description: Up to 200 words that need an entry in `types`., items: { type: string }, example: [Money in] }
        unknownFunds: { type: array, description: Up to 200 words that need an entry in `funds`., items: { type: string }, example: [Capital] }
        statusWords: { type: array, description: Up to 200 words of the `active` and `archived` columns., items: { type: string }, example: [T, F] }
        unsure: { type: boolean, description: True if a person should check the guess. }
        awaitsConfirmation: { type: boolean, description: "True if a problem is only a doubt about the guess, which sending `mapping` back settles." }
        remembered: { $ref: "#/components/schemas/ImportMapping" }
    SampleRow:
      type: object
      required: [row, cells]
      properties:
        row: { type: integer, example: 2 }
        cells: { type: array, description: "From column 0 to the last filled one, each cut to 80 characters.", items: { type: string }, example: ["007", "250.00"] }
    UnitFieldChange:
      type: object
      required: [field]
      properties:
        field: { type: string, description: "`address`, `ownerName` or `ownerEmail`.", example: ownerName }
        from: { type: string, description: Absent if it was empty., example: Former Owner }
        to: { type: string, description: Absent if it becomes empty., example: Unit Owner }
    RowProblem:
      type: object
      required: [row, message]
      properties:
        row: { type: integer, description: As a spreadsheet numbers it. A problem with the whole file is on row 1., example: 7 }
        message: { type: string, example: The account has no type. }
        code: { type: string, description: "`unit_limit_reached` if a roster would pass the plan's limit, and otherwise absent. More may be added.", example: unit_limit_reached }
    ImportedAccount:
      type: object
      required: [row, exists, name, path, type, fund, archived]
      properties:
        row: { type: integer, description: "For a parent with no row of its own, that of its first child.", example: 5 }
        exists: { type: boolean, description: "True if it was in the chart already, and is left as it is." }
        number: { type: string, example: "5210" }
        name: { type: string, example: Water }
        path:
          type: array
          description: The names of its parents, from the top, then its own.
          items: { type: string }
          example: [Utilities, Water]
        type: { $ref: "#/components/schemas/AccountType" }
        fund: { $ref: "#/components/schemas/Fund" }
        archived: { type: boolean }
    ImportedUnit:
      type: object
      required: [row, exists, label]
      properties:
        row: { type: integer, example: 2 }
        exists: { type: boolean, description: "True if there was a unit with this label already. Without `update`, it is left as it is." }
        label: { type: string, example: "007" }
        address: { type: string, example: 7 Maple Court }
        ownerName: { type: string, example: Unit Owner }
        ownerEmail: { type: string, example: owner@example.com }
        changes:
          type: array
          description: Present if `update` changes the unit.
          items: { $ref: "#/components/schemas/UnitFieldChange" }
        sold: { type: boolean, description: Present if the change is recorded as a sale. }
    ChartImport:
      type: object
      required: [items, problems, notes, added]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/ImportedAccount" }
        problems:
          type: array
          items: { $ref: "#/components/schemas/RowProblem" }
        notes:
          type: array
          description: What was left out or guessed, to show to a person.
          items: { type: string, example: Balances are not imported. }
        added: { type: integer, description: How many of the items are new., example: 1 }
        layout: { $ref: "#/components/schemas/ImportLayout" }
      example:
        items: [{ row: 2, exists: false, number: "6000", name: Utilities, path: [Utilities], type: expense, fund: operating, archived: false }]
        problems: []
        notes: [Balances are not imported.]
        added: 1
    RosterImport:
      type: object
      required: [items, problems, notes, added]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/ImportedUnit" }
        problems:
          type: array
          items: { $ref: "#/components/schemas/RowProblem" }
        notes:
          type: array
          description: What was left out or guessed, to show to a person.
          items: { type: string, example: Balances are not imported. }
        added: { type: integer, description: How many of the items are new., example: 1 }
        updated: { type: integer, description: "With `update`, how many of the items change.", example: 0 }
        missing:
          type: array
          description: With `update`, the units that the file lacks. They stay as they are.
          items: { $ref: "#/components/schemas/Unit" }
        layout: { $ref: "#/components/schemas/ImportLayout" }
      example:
        items: [{ row: 2, exists: false, label: "007", address: 7 Maple Court, ownerName: Unit Owner }]
        problems: []
        notes: ["Balances and dues are not imported, and nobody is emailed."]
        added: 1

    OpenIdConfiguration:
      type: object
      required:
        - issuer
        - authorization_endpoint
        - token_endpoint
        - userinfo_endpoint
        - introspection_endpoint
        - revocation_endpoint
        - end_session_endpoint
        - jwks_uri
        - scopes_supported
        - claims_supported
        - response_types_supported
        - response_modes_supported
        - grant_types_supported
        - subject_types_supported
        - prompt_values_supported
        - code_challenge_methods_supported
        - id_token_signing_alg_values_supported
        - token_endpoint_auth_methods_supported
        - introspection_endpoint_auth_methods_supported
        - revocation_endpoint_auth_methods_supported
        - authorization_response_iss_parameter_supported
        - request_uri_parameter_supported
      properties:
        issuer: { type: string, example: "https://app.example.com" }
        authorization_endpoint: { type: string, example: "https://app.example.com/oauth/authorize" }
        token_endpoint: { type: string, example: "https://app.example.com/oauth/token" }
        userinfo_endpoint: { type: string, example: "https://app.example.com/oauth/userinfo" }
        introspection_endpoint: { type: string, example: "https://app.example.com/oauth/introspect" }
        revocation_endpoint: { type: string, example: "https://app.example.com/oauth/revoke" }
        end_session_endpoint: { type: string, example: "https://app.example.com/oauth/end-session" }
        jwks_uri: { type: string, example: "https://app.example.com/.well-known/jwks.json" }
        scopes_supported: { type: array, items: { type: string }, example: [openid, email] }
        claims_supported: { type: array, items: { type: string }, example: [sub, email] }
        response_types_supported: { type: array, items: { type: string }, example: [code] }
        response_modes_supported: { type: array, items: { type: string }, example: [query] }
        grant_types_supported: { type: array, items: { type: string }, example: [authorization_code] }
        subject_types_supported: { type: array, items: { type: string }, example: [public] }
        prompt_values_supported: { type: array, items: { type: string }, example: [none, login] }
        code_challenge_methods_supported: { type: array, items: { type: string }, example: [S256] }
        id_token_signing_alg_values_supported: { type: array, items: { type: string }, example: [ES256] }
        token_endpoint_auth_methods_supported: { type: array, items: { type: string }, example: [client_secret_basic] }
        introspection_endpoint_auth_methods_supported: { type: array, items: { type: string }, example: [client_secret_basic] }
        revocation_endpoint_auth_methods_supported: { type: array, items: { type: string }, example: [client_secret_basic] }
        authorization_response_iss_parameter_supported: { type: boolean }
        request_uri_parameter_supported: { type: boolean }
    OAuthProblem:
      type: object
      required: [error, error_description]
      properties:
        error: { type: string, example: invalid_grant }
        error_description: { type: string, example: "The code is unknown, expired or used, or was given for another request." }
    AuthorizationForm:
      type: object
      description: The parameters of `startAuthorization`.
      properties:
        client_id: { type: string, example: "app_k3v7q2m5x6abzp4w" }
        redirect_uri: { type: string, example: "https://books.example.com/callback" }
        response_type: { type: string, example: "code" }
        scope: { type: string, example: "openid email profile offline_access" }
        code_challenge: { type: string, example: "Jx3mQ8vT1cR6yB0nH5kW9sD2fL7pZ4aG-uE_oC8iN3w" }
        code_challenge_method: { type: string, example: "S256" }
        state: { type: string, example: "p7Qd2xLm9s" }
        nonce: { type: string, example: "h4Tz8wKc1v" }
        prompt: { type: string, example: "login" }
        max_age: { type: string, example: "3600" }
        id_token_hint: { type: string, example: "eyJhbGciOiJFUzI1NiJ9.e30.c2ln" }
        organization: { type: string, example: "c71a5e94-2d08-4b3f-8e61-5a9d0f4c27b8" }
    EndSessionForm:
      type: object
      description: The parameters of `startEndSession`.
      properties:
        id_token_hint: { type: string, example: "eyJhbGciOiJFUzI1NiJ9.e30.c2ln" }
        client_id: { type: string, example: "app_k3v7q2m5x6abzp4w" }
        post_logout_redirect_uri: { type: string, example: "https://books.example.com/" }
        state: { type: string, example: "p7Qd2xLm9s" }
    AuthorizeRequest:
      type: object
      required: [query]
      properties:
        query: { type: string, description: The query string of the address at which our page was opened., example: "client_id=app_k3v7q2m5x6abzp4w&response_type=code" }
        orgId: { type: string, description: "The person's choice, after `organization_required`.", format: uuid, example: c71a5e94-2d08-4b3f-8e61-5a9d0f4c27b8 }
    EndSessionRequest:
      type: object
      required: [query]
      properties:
        query: { type: string, description: The query string of the address at which our page was opened., example: "client_id=app_k3v7q2m5x6abzp4w" }
    TokenForm:
      type: object
      required: [grant_type]
      properties:
        grant_type: { type: string, description: "`authorization_code`, `refresh_token` or `client_credentials`.", example: "authorization_code" }
        code: { type: string, example: "K3V7Q2M5X6ABZP4WT7RD2MHN4C" }
        redirect_uri: { type: string, example: "https://books.example.com/callback" }
        code_verifier: { type: string, example: "r5Vn0bY7tK2qM9xS4dH1jP6wC3zF8gA-lU_eI5oT2yB" }
        refresh_token: { type: string, example: "x6AbZp4WT7rd2MHn4Ck3V7q2M5" }
        scope: { type: string, description: "For `client_credentials`, `service` or nothing.", example: "service" }
        client_id: { type: string, example: "app_k3v7q2m5x6abzp4w" }
        client_secret: { type: string, example: "ZP4WT7RD2MHN4CK3V7Q2M5X6AB" }
    TokenGrant:
      type: object
      required: [access_token, token_type, expires_in, scope]
      properties:
        access_token: { type: string, example: eyJhbGciOiJFUzI1NiJ9.e30.c2ln }
        token_type: { type: string, example: Bearer }
        expires_in: { type: integer, example: 3600 }
        scope: { type: string, example: openid email offline_access }
        id_token: { type: string, description: Only for a person., example: eyJhbGciOiJFUzI1NiJ9.e30.c2ln }
        refresh_token: { type: string, description: Only with the scope `offline_access`., example: x6AbZp4WT7rd2MHn4Ck3V7q2M5 }
    PresentedTokenForm:
      type: object
      required: [token]
      properties:
        token: { type: string, description: "An access token or a refresh token.", example: "eyJhbGciOiJFUzI1NiJ9.e30.c2ln" }
        token_type_hint: { type: string, description: "Not needed.", example: "access_token" }
        client_id: { type: string, example: "app_k3v7q2m5x6abzp4w" }
        client_secret: { type: string, example: "ZP4WT7RD2MHN4CK3V7Q2M5X6AB" }
    UserInfo:
      type: object
      description: An ID token has these claims too.
      required: [sub, orgId, orgName, role]
      properties:
        sub: { type: string, format: uuid, example: 3f2b8c1e-7a4d-4e6b-9c05-1d8e2a7b6f40 }
        email: { type: string, description: With the scope `email`., example: treasurer@example.com }
        email_verified: { type: boolean }
        name: { type: string, description: With the scope `profile`., example: Board Treasurer }
        orgId: { type: string, format: uuid, example: c71a5e94-2d08-4b3f-8e61-5a9d0f4c27b8 }
        orgName: { type: string, example: Maple Court HOA }
        role: { $ref: "#/components/schemas/Role" }
    Introspection:
      type: object
      description: An inactive token has no other field. The organisation's are as they stand now, not as the token has them.
      required: [active]
      properties:
        active: { type: boolean }
        iss: { type: string, example: "https://app.example.com" }
        client_id: { type: string, example: app_k3v7q2m5x6abzp4w }
        sub: { type: string, example: 3f2b8c1e-7a4d-4e6b-9c05-1d8e2a7b6f40 }
        scope: { type: string, example: openid email offline_access }
        token_type: { type: string, description: Absent for a refresh token., example: Bearer }
        exp: { type: integer, format: int64, example: 1894703400 }
        sid: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        orgId: { type: string, format: uuid, example: c71a5e94-2d08-4b3f-8e61-5a9d0f4c27b8 }
        orgStatus: { $ref: "#/components/schemas/OrgStatus" }
        role: { $ref: "#/components/schemas/Role" }
        schemaName: { type: string, example: tenant_k3v7q2m5x6ab }
        permissions: { type: array, items: { type: string }, example: [view, pay] }

    ServiceOrganization:
      type: object
      required: [id, name, status, plan, requireMfa, schemaName, address, timeZone, fiscalYearStartMonth]
      properties:
        id: { type: string, format: uuid, example: c71a5e94-2d08-4b3f-8e61-5a9d0f4c27b8 }
        name: { type: string, example: Maple Court HOA }
        status: { $ref: "#/components/schemas/OrgStatus" }
        plan: { $ref: "#/components/schemas/PlanId" }
        unitLimit: { type: integer, description: Absent if the plan has no limit., example: 50 }
        requireMfa: { type: boolean }
        schemaName: { type: string, example: tenant_k3v7q2m5x6ab }
        address: { type: string, example: 1 Maple Court }
        timeZone: { type: string, example: America/Chicago }
        fiscalYearStartMonth: { type: integer, example: 1 }
    ServiceOrganizationPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/ServiceOrganization" }
        nextCursor: { type: string, description: Absent on the last page., example: MTA0Mg }
    ServiceMember:
      type: object
      required: [userId, email, emailVerified, fullName, role, joinedAt]
      properties:
        userId: { type: string, format: uuid, example: 3f2b8c1e-7a4d-4e6b-9c05-1d8e2a7b6f40 }
        email: { type: string, example: treasurer@example.com }
        emailVerified: { type: boolean, description: "False for a buyer who has yet to activate, and so cannot sign in." }
        fullName: { type: string, example: Board Treasurer }
        role: { $ref: "#/components/schemas/Role" }
        joinedAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        endsAt: { type: string, format: date-time, description: "When the membership ends. Absent if it has no end.", example: "2030-01-15T09:30:00Z" }
        actsForTreasurer: { type: boolean, description: Present for a manager who may also pay and export. }
    ServiceMemberList:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/ServiceMember" }
    EventMember:
      type: object
      required: [userId]
      properties:
        userId: { type: string, format: uuid, example: 3f2b8c1e-7a4d-4e6b-9c05-1d8e2a7b6f40 }
        role: { $ref: "#/components/schemas/Role" }
        endsAt: { type: string, format: date-time, description: "When the membership ends. Absent if it has no end.", example: "2030-01-15T09:30:00Z" }
        actsForTreasurer: { type: boolean, description: Present for a manager who may also pay and export. }
    EventSale:
      type: object
      required: [unitId, soldOn]
      properties:
        unitId: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        soldOn: { type: string, format: date, example: "2030-01-15" }
    EventData:
      type: object
      description: The state after the change. `member` is only in a `member.` event, and has no `role` after a removal. `sale` is only in `unit.sold`.
      required: [organization]
      properties:
        organization: { $ref: "#/components/schemas/ServiceOrganization" }
        member: { $ref: "#/components/schemas/EventMember" }
        sale: { $ref: "#/components/schemas/EventSale" }
    EventType:
      type: string
      description: |
        Ignore a type that you do not know.

        - `organization.created`, `organization.updated`, `organization.purged`: the tenant is complete; its details change; an operator deletes it.
        - `organization.status_changed`, `subscription.plan_changed`, `security.mfa_requirement_changed`: its `status`, `plan` or `requireMfa` changes.
        - `member.joined`, `member.role_changed`, `member.removed`: the membership in `member` changes. One that reaches its end date is removed.
        - `member.updated`: its `endsAt` or `actsForTreasurer` changes.
        - `unit.sold`: a unit has a new owner.
      example: member.role_changed
    WebhookEvent:
      type: object
      description: The body of a webhook. `x-webhooks` describes its headers and retries.
      required: [type, timestamp, data]
      properties:
        type: { $ref: "#/components/schemas/EventType" }
        timestamp: { type: string, format: date-time, example: "2030-01-15T09:30:00.123456Z" }
        data: { $ref: "#/components/schemas/EventData" }
    Event:
      type: object
      required: [id, type, timestamp, data]
      properties:
        id: { type: string, description: The `webhook-id` of the same event., example: msg_0b8f6c52-3e1d-4a79-9c24-7f5a1d3e8b60 }
        type: { $ref: "#/components/schemas/EventType" }
        timestamp: { type: string, format: date-time, example: "2030-01-15T09:30:00.123456Z" }
        data: { $ref: "#/components/schemas/EventData" }
    EventPage:
      type: object
      required: [items, nextCursor]
      properties:
        items:
          type: array
          items: { $ref: "#/components/schemas/Event" }
        nextCursor: { type: string, description: "Store it, and poll with it. It changes even when there are no events.", example: MTA0Mg }
    SupportAccessRequest:
      type: object
      required: [hours]
      properties:
        hours: { type: integer, description: "From 1 to 72.", example: 24 }
    SupportAccess:
      type: object
      properties:
        until: { type: string, format: date-time, description: "Absent while support may not look.", example: "2030-01-15T09:30:00Z" }
    OperatorReason:
      type: object
      properties:
        reason: { type: string, description: "One line, of at most 200 characters, for the operators' log.", example: "The board asked by phone" }
    OperatorEmailRequest:
      type: object
      required: [email]
      properties:
        email: { type: string, example: "president@example.com" }
        reason: { type: string, description: "One line, of at most 200 characters, for the operators' log.", example: "The board asked by phone" }
    GrantRequest:
      type: object
      required: [until]
      properties:
        until: { type: string, description: "The last day, in UTC, written year first.", example: "2030-12-31" }
        planId: { $ref: "#/components/schemas/PlanId" }
        reason: { type: string, description: "One line, of at most 200 characters, for the operators' log.", example: "The board asked by phone" }
    ExtendTrialRequest:
      type: object
      required: [until]
      properties:
        until: { type: string, description: "The last day, in UTC, written year first.", example: "2030-12-31" }
        reason: { type: string, description: "One line, of at most 200 characters, for the operators' log.", example: "The board asked by phone" }
    MarkPaidRequest:
      type: object
      required: [invoice]
      properties:
        invoice: { type: string, description: "Its number, or its ID at Stripe.", example: "A1B2C3D4-0001" }
        reason: { type: string, description: "One line, of at most 200 characters, for the operators' log.", example: "The board asked by phone" }
    OperatorSort:
      type: string
      enum: [newest, name]
    OperatorOverview:
      type: object
      description: docs/console.md defines each figure.
      required: [alerts, openAlerts, mrrCents, estimatedSubscriptions, payingSubscriptions, trials, owedCents, atRisk, organizations, byStatus, byPlan, months, funnel]
      properties:
        alerts: { type: array, items: { $ref: "#/components/schemas/OperatorAlert" } }
        openAlerts: { type: integer, example: 1 }
        mrrCents: { type: integer, format: int64, example: 18700 }
        estimatedSubscriptions: { type: integer, example: 0 }
        payingSubscriptions: { type: integer, example: 3 }
        trials: { type: integer, example: 1 }
        owedCents: { type: integer, format: int64, example: 2900 }
        atRisk: { type: integer, example: 1 }
        organizations: { type: integer, example: 4 }
        byStatus: { type: object, additionalProperties: { type: integer }, example: { active: 3, past_due: 1 } }
        byPlan: { type: object, additionalProperties: { type: integer }, example: { starter: 2, professional: 2 } }
        months: { type: array, items: { $ref: "#/components/schemas/OperatorMonth" } }
        funnel: { $ref: "#/components/schemas/OperatorFunnel" }
    OperatorMonth:
      type: object
      required: [month, new, lost]
      properties:
        month: { type: string, example: "2030-01" }
        new: { type: integer, example: 2 }
        lost: { type: integer, example: 0 }
        atRisk: { type: integer, description: "Absent, like `mrrCents`, for a month whose figures were not saved.", example: 1 }
        mrrCents: { type: integer, format: int64, example: 18700 }
    OperatorFunnel:
      type: object
      required: [checkouts, paid, activated, setUp]
      properties:
        checkouts: { type: integer, example: 9 }
        paid: { type: integer, example: 4 }
        activated: { type: integer, example: 3 }
        setUp: { type: integer, example: 2 }
    OperatorAlert:
      type: object
      required: [id, at, kind, severity, detail, action]
      properties:
        id: { type: integer, format: int64, example: 12 }
        at: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        kind: { type: string, example: "no_president" }
        severity: { type: string, description: "`critical` or `warning`.", example: "critical" }
        detail: { type: string, example: "Nobody can work in “Maple Court HOA”: it has no president." }
        action: { type: string, description: "What to do.", example: "Ask the board who it should be." }
        orgId: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        orgName: { type: string, example: "Maple Court HOA" }
        closedAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        closedBy: { type: string, description: "Absent if it closed by itself.", example: "support@example.com" }
    OperatorAlertPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/OperatorAlert" } }
        nextCursor: { type: string, description: Absent on the last page., example: MTA0Mg }
    ClosedAlert:
      type: object
      required: [reopens]
      properties:
        reopens: { type: boolean, description: "True if it will be raised again while its cause lasts." }
    OperatorOrganization:
      type: object
      required: [id, name, status, plan, createdAt]
      properties:
        id: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        name: { type: string, example: "Maple Court HOA" }
        status: { $ref: "#/components/schemas/OrgStatus" }
        plan: { $ref: "#/components/schemas/PlanId" }
        createdAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        president: { type: string, description: "The address of its newest president.", example: "president@example.com" }
    OperatorOrganizationPage:
      type: object
      required: [items, total]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/OperatorOrganization" } }
        nextCursor: { type: string, description: Absent on the last page., example: MTA0Mg }
        total: { type: integer, description: "How many match, on every page together.", example: 1 }
    OperatorOrganizationDetails:
      type: object
      required: [id, name, status, statusReason, plan, createdAt, address, schemaName, requireMfa, alerts, memberCount, members, history, mail]
      properties:
        id: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        name: { type: string, example: "Maple Court HOA" }
        status: { $ref: "#/components/schemas/OrgStatus" }
        statusReason: { type: string, example: "Its subscription is running, and nothing is overdue." }
        plan: { $ref: "#/components/schemas/PlanId" }
        createdAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        address: { type: string, example: "1 Maple Court, Springfield, IL 62704" }
        schemaName: { type: string, example: "tenant_k3v7q2m5x6ab" }
        requireMfa: { type: boolean }
        grantedUntil: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        supportAccessUntil: { type: string, format: date-time, description: "Present while its president allows visits.", example: "2030-01-15T09:30:00Z" }
        subscription: { $ref: "#/components/schemas/OperatorSubscription" }
        alerts: { type: array, items: { $ref: "#/components/schemas/OperatorAlert" } }
        memberCount: { type: integer, example: 7 }
        members: { $ref: "#/components/schemas/OperatorMemberPage" }
        history: { $ref: "#/components/schemas/AuditPage" }
        mail: { $ref: "#/components/schemas/OperatorMailPage" }
    OperatorSubscription:
      type: object
      description: As last synced.
      required: [id, customerId, status, plan, interval, collection, unpaidInvoices]
      properties:
        id: { type: string, example: "sub_1a2B3c" }
        customerId: { type: string, example: "cus_1a2B3c" }
        stripeUrl: { type: string, example: "https://dashboard.stripe.com/subscriptions/sub_1a2B3c" }
        status: { type: string, description: "Stripe's word.", example: "active" }
        plan: { $ref: "#/components/schemas/PlanId" }
        interval: { $ref: "#/components/schemas/BillingInterval" }
        collection: { $ref: "#/components/schemas/Collection" }
        monthlyCents: { type: integer, format: int64, description: "What it bills, spread over a month. Absent until it is known, and once it has ended.", example: 2900 }
        periodEndsAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        trialEndsAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        cancelAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        billingEmail: { type: string, example: "president@example.com" }
        unpaidInvoices: { type: array, items: { $ref: "#/components/schemas/Invoice" } }
    OperatorMember:
      type: object
      required: [userId, email, fullName, role, activated]
      properties:
        userId: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        email: { type: string, example: "president@example.com" }
        fullName: { type: string, example: "Board President" }
        role: { $ref: "#/components/schemas/Role" }
        activated: { type: boolean }
        endsAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
    OperatorMemberPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/OperatorMember" } }
        nextCursor: { type: string, description: Absent on the last page., example: MTA0Mg }
    OperatorMail:
      type: object
      required: [id, to, template, status, bounced, attempts, queuedAt]
      properties:
        id: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        to: { type: string, example: "president@example.com" }
        template: { type: string, description: "docs/mail.md lists them.", example: "activation" }
        status: { type: string, description: "`waiting`, `sent` or `failed`.", example: "sent" }
        bounced: { type: boolean, description: "True if the mail server refused the address." }
        attempts: { type: integer, example: 1 }
        queuedAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        sentAt: { type: string, format: date-time, description: "When the mail server accepted it.", example: "2030-01-15T09:30:00Z" }
        lastError: { type: string, example: "550 No such user" }
    OperatorMailPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/OperatorMail" } }
        nextCursor: { type: string, description: Absent on the last page., example: MTA0Mg }
    OperatorUser:
      type: object
      required: [id, email, fullName, activated, mfa, operator]
      properties:
        id: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        email: { type: string, example: "president@example.com" }
        fullName: { type: string, example: "Board President" }
        activated: { type: boolean }
        mfa: { type: boolean }
        operator: { type: boolean }
    OperatorUserPage:
      type: object
      required: [items, total]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/OperatorUser" } }
        nextCursor: { type: string, description: Absent on the last page., example: MTA0Mg }
        total: { type: integer, description: "How many match, on every page together.", example: 1 }
    OperatorUserDetails:
      allOf:
        - $ref: "#/components/schemas/OperatorUser"
        - type: object
          required: [organizations, methods, devices, mail]
          properties:
            organizations: { type: array, items: { $ref: "#/components/schemas/Organization" } }
            methods: { $ref: "#/components/schemas/SignInMethods" }
            devices: { type: array, items: { $ref: "#/components/schemas/Device" } }
            mail: { $ref: "#/components/schemas/OperatorMailPage" }
    WaitingPurchase:
      type: object
      required: [id, createdAt, name, payment]
      properties:
        id: { type: string, format: uuid, example: 58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952 }
        createdAt: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        name: { type: string, example: "Maple Court HOA" }
        email: { type: string, description: "Absent if Stripe has no usable one.", example: "president@example.com" }
        payment: { type: string, description: "`processing` or `settled`.", example: "settled" }
        subscriptionId: { type: string, example: "sub_1a2B3c" }
    WaitingPurchasePage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/WaitingPurchase" } }
        nextCursor: { type: string, description: Absent on the last page., example: MTA0Mg }
    FailedJob:
      type: object
      required: [id, kind, attempts, lastError]
      properties:
        id: { type: integer, format: int64, example: 1042 }
        kind: { type: string, example: "provision" }
        attempts: { type: integer, example: 3 }
        nextTry: { type: string, format: date-time, description: "Absent once it has been given up.", example: "2030-01-15T09:30:00Z" }
        lastError: { type: string, example: "unavailable: the lock was not free" }
    FailedJobPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/FailedJob" } }
        nextCursor: { type: string, description: Absent on the last page., example: MTA0Mg }
    OperatorLogEntry:
      type: object
      required: [id, at, operator, command, subject, reason]
      properties:
        id: { type: integer, format: int64, example: 1042 }
        at: { type: string, format: date-time, example: "2030-01-15T09:30:00Z" }
        operator: { type: string, description: "An address, or for a command a login and a host.", example: "support@example.com" }
        command: { type: string, example: "org suspend" }
        subject: { type: string, example: "Maple Court HOA (58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952)" }
        reason: { type: string, example: "The board asked by phone" }
    OperatorLogPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/OperatorLogEntry" } }
        nextCursor: { type: string, description: Absent on the last page., example: MTA0Mg }
