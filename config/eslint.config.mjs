const browser = [
  ...['AbortController', 'Blob', 'DecompressionStream', 'Response', 'TextDecoder', 'URL', 'URLSearchParams'],
  ...['atob', 'clearTimeout', 'createImageBitmap', 'document', 'fetch', 'navigator', 'requestAnimationFrame'],
  ...['setTimeout', 'window'],
];

export default [
  {
    languageOptions: { globals: Object.fromEntries(browser.map((name) => [name, 'readonly'])) },
    rules: {
      eqeqeq: 'error',
      'max-lines': ['error', 150],
      'no-eval': 'error',
      'no-restricted-properties': ['error', { property: 'innerHTML' }, { property: 'insertAdjacentHTML' }],
      'no-shadow': 'error',
      'no-undef': 'error',
      'no-unreachable': 'error',
      'no-unused-vars': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
];
