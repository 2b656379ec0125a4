function Heading({ children }) {
  return <h2>{children}</h2>;
}

export function useMDXComponents() {
  return { h2: Heading };
}
