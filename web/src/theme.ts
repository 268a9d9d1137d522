import { createTheme, type CSSVariablesResolver } from "@mantine/core";

const medium = { defaultProps: { size: "md" } };

export const theme = createTheme({
  primaryColor: "brand",
  primaryShade: 7,
  colors: {
    brand: [
      "#e9f7f3",
      "#d2eee7",
      "#a5ddcf",
      "#7fd1bd",
      "#5cc4ab",
      "#2fa98c",
      "#14866f",
      "#0b6b5a",
      "#085647",
      "#063f34",
    ],
  },
  defaultRadius: "md",
  cursorType: "pointer",
  respectReducedMotion: true,
  // No text is smaller than 16 px.
  fontSizes: { xs: "1rem", sm: "1rem", md: "1rem", lg: "1.125rem", xl: "1.25rem" },
  headings: { sizes: { h1: { fontSize: "1.875rem", lineHeight: "1.2" }, h2: { fontSize: "1.25rem" } } },
  components: {
    Anchor: { defaultProps: { underline: "always" } },
    Button: medium,
    Checkbox: medium,
    NativeSelect: medium,
    PasswordInput: medium,
    TextInput: medium,
  },
});

// Mantine's own muted, link and error colours fall short of WCAG AA.
export const colors: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    "--page": "#f4f6f5",
    "--edge": "#838d8a",
    "--mantine-color-dimmed": "#4f5b58",
    "--mantine-color-error": "#b42318",
    "--mantine-color-placeholder": "#66716e",
  },
  dark: {
    "--page": "#1a1a1a",
    "--edge": "#7b8380",
    "--mantine-color-text": "#e6e9e8",
    "--mantine-color-dimmed": "#aeb7b4",
    "--mantine-color-error": "#ffa198",
    "--mantine-color-placeholder": "#9aa3a0",
  },
});
