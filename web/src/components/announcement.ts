import { create } from "zustand";

export const useAnnouncement = create<{ current?: { message: string } }>(() => ({}));

/** Confirms a finished action in the frame's corner. With no message, takes the last one away. */
export function announce(message?: string): void {
  useAnnouncement.setState({ current: message ? { message } : undefined });
}
