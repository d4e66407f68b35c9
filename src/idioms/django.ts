import { each, firstArgument, type Idioms } from "./idiom.js";

export const DJANGO: Idioms = each("django.gettext django.gettext_lazy django.gettext_noop django.mark_safe", {
  call: firstArgument,
});
