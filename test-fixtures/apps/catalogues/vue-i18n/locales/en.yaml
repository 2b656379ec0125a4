shop:
  ok: OK
  hi: Hello {name}
  cups: Just one cup | All {count} cups
