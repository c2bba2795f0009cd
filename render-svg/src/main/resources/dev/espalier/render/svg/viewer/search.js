// Connects the search box to a stage. `found` shows the count. Returns a function that searches a new scene.
export function watchSearch(stage, box, found) {
  const count = () => {
    const { matches, match } = stage.state;
    const none = box.value ? 'no match' : '';
    const which = match < 0 ? `${matches.length} found` : `${match + 1} of ${matches.length}`;
    found.textContent = matches.length > 0 ? which : none;
  };
  const showMatch = (step) => {
    if (stage.state.matches.length > 0) stage.goTo(stage.state.nextMatch(step));
    count();
    stage.redraw();
  };
  box.addEventListener('input', () => {
    if (!stage.state) return;
    stage.state.search(box.value);
    showMatch(1);
  });
  box.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && stage.state) showMatch(event.shiftKey ? -1 : 1);
    if (event.key !== 'Escape') return;
    // Otherwise the browser clears the search box, and the match is lost.
    event.preventDefault();
    stage.canvas.focus();
  });
  return () => {
    stage.state.search(box.value);
    count();
  };
}
