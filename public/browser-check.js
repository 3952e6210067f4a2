// Runs before the app, in syntax that any browser reads. Each feature stands for the versions that index.html names.
(function () {
  function hasWhatTheAppNeeds() {
    return (
      Array.prototype.toSpliced && // Chrome 110
      Intl.Segmenter && // Firefox 125
      document.adoptedStyleSheets && // Safari 16.4, as is look-behind in regular expressions
      CSS.supports('selector(:has(a))')
    );
  }
  document.getElementById('too-old').removeAttribute('hidden');
  document.body.removeChild(document.getElementById(hasWhatTheAppNeeds() ? 'too-old' : 'root'));
})();
