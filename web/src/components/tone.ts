/** What a color means. `tone.module.css` gives each a text color and a background. */
export type Tone = "neutral" | "good" | "warning" | "danger";
