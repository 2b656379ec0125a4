shop:
  ok: OK
  hi: Hallo {name}
  cups: Nur eine Tasse | Alle {count} Tassen
