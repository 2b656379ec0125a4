export default {
  shop: {
    ok: 'OK',
    hi: 'Hallo {{ name }}',
    cups: 'Alle {{ count }} Tassen',
  },
};
