/** A style sheet is imported `with { type: 'text' }`, and the build minifies it. */
declare module '*.css' {
  const text: string;
  export default text;
}
