const key = "tenantd.theme";

export const themes = ["system", "light", "dark"] as const;
export type Theme = (typeof themes)[number];

export function storedTheme(): Theme {
  return themes.find((theme) => theme === localStorage.getItem(key)) ?? "system";
}

export function applyTheme(theme: Theme) {
  localStorage.setItem(key, theme);
  document.documentElement.dataset.theme = theme;
}
