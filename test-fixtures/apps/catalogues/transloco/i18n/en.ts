export default {
  shop: {
    ok: 'OK',
    hi: 'Hello {{ name }}',
    cups: 'All {{ count }} cups',
  },
};
