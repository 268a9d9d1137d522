import { useCallback, useState } from "react";
import { useNavigate } from "react-router";

import type { SignInResult } from "../../api/types";
import { startSession } from "../../session/store";

type SignIn = {
  /** Set while the server is waiting for a second factor. */
  mfaToken?: string;
  /** Handles the reply of any sign-in method: starts the session, or asks for the second factor. */
  proceed: (result: SignInResult) => void;
  /** Drops the challenge and goes back to the sign-in page. */
  restart: () => void;
};

export function useSignIn(next: string, initialMfaToken?: string): SignIn {
  const [mfaToken, setMfaToken] = useState(initialMfaToken);
  const navigate = useNavigate();
  const proceed = useCallback(
    (result: SignInResult) => {
      if ("mfaToken" in result) {
        setMfaToken(result.mfaToken);
      } else {
        startSession(result);
        void navigate(next, { replace: true });
      }
    },
    [navigate, next],
  );
  const restart = (): void => {
    setMfaToken(undefined);
    void navigate("/login", { replace: true, state: { next } });
  };
  return { mfaToken, proceed, restart };
}
