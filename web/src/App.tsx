import { lazy, Suspense, type ReactElement } from "react";
import { Navigate, Route, Routes, useSearchParams } from "react-router";

import { ErrorBoundary } from "./app/layout/ErrorBoundary";
import { PublicLayout } from "./app/layout/PublicLayout";
import { useKeepFocus } from "./app/layout/useKeepFocus";
import { useScrollToTop } from "./app/layout/useScrollToTop";
import { NotFoundPage } from "./app/NotFoundPage";
import { PricingPage } from "./billing/pricing/PricingPage";
import { Waiting } from "./components/Waiting";
import { wasSignedIn } from "./session/storage";

// A first-time visitor downloads only the pricing page.
const CheckoutPendingPage = lazy(() => import("./billing/purchase/CheckoutPendingPage"));
const ActivatePage = lazy(() => import("./billing/purchase/ActivatePage"));
const ResendActivationPage = lazy(() => import("./billing/purchase/ResendActivationPage"));
const LoginPage = lazy(() => import("./identity/signin/LoginPage"));
const RegisterPage = lazy(() => import("./identity/signin/RegisterPage"));
const ForgotPasswordPage = lazy(() => import("./identity/signin/ForgotPasswordPage"));
const ResetPasswordPage = lazy(() => import("./identity/signin/ResetPasswordPage"));
const NotMePage = lazy(() => import("./identity/signin/NotMePage"));
const SsoCallbackPage = lazy(() => import("./identity/signin/SsoCallbackPage"));
const LeaveByLinkPage = lazy(() => import("./organization/members/LeaveByLinkPage"));
const VerifyEmailPage = lazy(() => import("./identity/VerifyEmailPage"));
const SettingsPage = lazy(() => import("./app/SettingsPage"));
const BillingPage = lazy(() => import("./billing/subscription/BillingPage"));
const AuthorizePage = lazy(() => import("./app/openid/AuthorizePage"));
const SignOutPage = lazy(() => import("./app/openid/SignOutPage"));
const Shell = lazy(() => import("./app/layout/Shell"));
const DashboardPage = lazy(() => import("./app/dashboard/DashboardPage"));
const MfaGate = lazy(() => import("./organization/MfaGate"));
const OrgGate = lazy(() => import("./organization/OrgGate"));
const UnitsPage = lazy(() => import("./books/units/UnitsPage"));
const MyUnitPage = lazy(() => import("./app/MyUnitPage"));
const PortfolioPage = lazy(() => import("./app/portfolio/PortfolioPage"));
const AddAssociationPage = lazy(() => import("./app/portfolio/AddAssociationPage"));
const AccountsPage = lazy(() => import("./books/chart/AccountsPage"));
const MembersPage = lazy(() => import("./organization/members/MembersPage"));
const AssociationPage = lazy(() => import("./organization/AssociationPage"));
const HistoryPage = lazy(() => import("./organization/history/HistoryPage"));
const AcceptInvitationPage = lazy(() => import("./organization/invitations/AcceptInvitationPage"));
const ConsoleGate = lazy(() => import("./app/console/ConsoleGate"));
const OnboardingPage = lazy(() => import("./app/onboarding/OnboardingPage"));

function Home(): ReactElement {
  return <Navigate to={wasSignedIn() ? "/dashboard" : "/pricing"} replace />;
}

/** Emailed links name an organization in `?org=`. They go to the dashboard, which asks for a sign-in if needed. */
function Login(): ReactElement {
  const [params] = useSearchParams();
  return params.has("org") ? <Navigate to={`/dashboard?${params.toString()}`} replace /> : <LoginPage />;
}

export function App(): ReactElement {
  useKeepFocus();
  useScrollToTop();
  return (
    <ErrorBoundary>
      <Suspense fallback={<Waiting />}>
        <Routes>
          <Route index element={<Home />} />
          <Route element={<PublicLayout />}>
            <Route path="pricing" element={<PricingPage />} />
            <Route path="onboarding/pending" element={<CheckoutPendingPage />} />
            <Route path="activate" element={<ActivatePage />} />
            <Route path="resend-activation" element={<ResendActivationPage />} />
            <Route path="accept-invitation" element={<AcceptInvitationPage />} />
            <Route path="login" element={<Login />} />
            <Route path="register" element={<RegisterPage />} />
            <Route path="forgot-password" element={<ForgotPasswordPage />} />
            <Route path="reset-password" element={<ResetPasswordPage />} />
            <Route path="not-me" element={<NotMePage />} />
            <Route path="sso-callback" element={<SsoCallbackPage />} />
            <Route path="authorize" element={<AuthorizePage />} />
            <Route path="sign-out" element={<SignOutPage />} />
            <Route path="leave" element={<LeaveByLinkPage />} />
            <Route path="*" element={<NotFoundPage />} />
          </Route>
          <Route path="operator/*" element={<ConsoleGate />} />
          <Route element={<Shell />}>
            <Route element={<MfaGate />}>
              <Route element={<OrgGate />}>
                <Route path="dashboard" element={<DashboardPage />} />
                <Route path="onboarding" element={<OnboardingPage />} />
                <Route path="my-unit" element={<MyUnitPage />} />
                <Route path="units" element={<UnitsPage />} />
                <Route path="accounts" element={<AccountsPage />} />
                <Route path="members" element={<MembersPage />} />
                <Route path="association" element={<AssociationPage />} />
                <Route path="history" element={<HistoryPage />} />
              </Route>
              <Route path="billing" element={<BillingPage />} />
            </Route>
            <Route path="portfolio" element={<PortfolioPage />} />
            <Route path="portfolio/add" element={<AddAssociationPage />} />
            <Route path="settings" element={<SettingsPage />} />
            <Route path="verify-email" element={<VerifyEmailPage />} />
          </Route>
        </Routes>
      </Suspense>
    </ErrorBoundary>
  );
}
