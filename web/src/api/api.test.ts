import { beforeEach, expect, test, vi } from "vitest";

vi.stubGlobal("location", { origin: "http://localhost" });
vi.stubGlobal("navigator", {});
const { api } = await import("./api");
const { unwrap } = await import("./problem");
const { publicApi } = await import("./publicApi");
const { settleReauthentication, useReauthStore } = await import("../session/reauth");
const { currentSession, endSession, startSession } = await import("../session/store");

const session = (accessToken, org = "maple", user = "me") => ({
  accessToken,
  user: { id: user },
  currentOrg: { id: org },
});
const problem = (status, code) => Response.json({ code, detail: code }, { status });
const completeStep = (step = "profile") => unwrap(api.PATCH("/api/onboarding/progress", { body: { step } }));

let refreshes, accepted, sent, onRefresh, beforeAnswer;

beforeEach(() => {
  [refreshes, accepted, sent] = [[], [], 0];
  onRefresh = () => Response.json(session("fresh"));
  beforeAnswer = () => undefined;
  startSession(session("stale"));
  vi.stubGlobal("fetch", async (request) => {
    const body = await request.json();
    if (request.url.endsWith("/refresh")) {
      refreshes.push(body.orgId);
      return onRefresh(body);
    }
    sent++;
    await beforeAnswer(body);
    if (request.headers.get("Authorization") !== "Bearer fresh") return problem(401, "unauthenticated");
    accepted.push(body.step);
    return Response.json(body);
  });
});

test("requests that meet a 401 share one refresh, and are replayed with their bodies", async () => {
  const replies = await Promise.all(["a", "b", "c"].map(completeStep));
  expect(replies).toEqual([{ step: "a" }, { step: "b" }, { step: "c" }]);
  expect(refreshes).toEqual(["maple"]);
});

test("a 401 that arrives after the refresh causes no second one", async () => {
  const quick = completeStep("quick");
  beforeAnswer = ({ step }) => step === "slow" && quick;
  await completeStep("slow");
  expect(accepted).toEqual(["quick", "slow"]);
  expect(refreshes).toHaveLength(1);
});

test("a request is replayed only once", async () => {
  onRefresh = () => Response.json(session("also refused"));
  await expect(completeStep()).rejects.toMatchObject({ status: 401 });
  expect([sent, refreshes.length]).toEqual([2, 1]);
});

test("a refused refresh signs the person out", async () => {
  onRefresh = () => problem(401, "unauthenticated");
  await expect(completeStep()).rejects.toMatchObject({ status: 401 });
  expect(currentSession()).toBeNull();
});

test.each([
  ["a 503", () => problem(503, "unavailable")],
  ["a proxy's error page", () => new Response("<h1>Not found</h1>", { status: 404 })],
  ["being offline", () => Promise.reject(new TypeError("Failed to fetch"))],
])("%s during a refresh signs nobody out", async (_, answer) => {
  onRefresh = answer;
  await expect(completeStep()).rejects.toMatchObject({ transient: true });
  expect(currentSession().accessToken).toBe("stale");

  onRefresh = () => Response.json(session("fresh"));
  await expect(completeStep()).resolves.toEqual({ step: "profile" });
});

test.each([
  ["association", ({ orgId }) => (orgId ? problem(404, "gone") : Response.json(session("fresh", "birch")))],
  ["account", () => Response.json(session("fresh", "maple", "someone else"))],
])("a request is never replayed into another %s", async (_, answer) => {
  onRefresh = answer;
  await expect(completeStep()).rejects.toMatchObject({ code: "scope_changed" });
  expect(accepted).toEqual([]);
  expect(currentSession().accessToken).toBe("fresh");
});

test("a refresh that was under way does not undo a sign-out", async () => {
  onRefresh = () => {
    endSession();
    return Response.json(session("fresh"));
  };
  await expect(completeStep()).rejects.toMatchObject({ status: 401 });
  expect(currentSession()).toBeNull();
});

test("a wrong password is sent once", async () => {
  await expect(unwrap(publicApi.POST("/api/auth/login", { body: {} }))).rejects.toMatchObject({ status: 401 });
  expect([sent, refreshes.length]).toEqual([1, 0]);
});

test.each([
  [true, ["profile"]],
  [false, []],
])("a request that needs a recent sign-in waits for the dialog (confirmed: %s)", async (confirmed, done) => {
  startSession(session("fresh"));
  const serve = fetch;
  vi.stubGlobal("fetch", () => Promise.resolve(problem(403, "reauth_required")));
  const request = completeStep().catch((error) => error.code);
  await vi.waitFor(() => expect(useReauthStore.getState().waiting).toHaveLength(1));

  vi.stubGlobal("fetch", serve);
  settleReauthentication(confirmed);
  expect(await request).toEqual(confirmed ? { step: "profile" } : "reauth_required");
  expect(accepted).toEqual(done);
});
