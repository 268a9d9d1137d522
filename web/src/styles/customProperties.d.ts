import "react";

// Lets a `style` attribute set a CSS variable.
declare module "react" {
  interface CSSProperties {
    [variable: `--${string}`]: string | number | undefined;
  }
}
