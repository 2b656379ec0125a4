/** The query of a Vue component's JSX script, as plugin-vue and vue-loader write it. */
export const VUE_JSX_SCRIPT = /[?&]type=script&(?:.*&)?lang[.=][jt]sx\b/;

/** The query of a block that vue-loader takes from the component itself, not from a `src`. */
export const VUE_INLINE_BLOCK = /[?&]vue&type=(?!.*&external\b)/;
