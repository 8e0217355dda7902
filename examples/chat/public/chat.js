const KEPT_MESSAGES = 500;
const $ = (selector) => document.querySelector(selector);

// Each tab has its own sessionStorage, so two tabs can be two people.
function showForm() {
  const signedIn = Boolean(sessionStorage.token);
  $('#sign-in').hidden = signedIn;
  $('#compose').hidden = !signedIn;
  $('#me').textContent = sessionStorage.name;
  $(signedIn ? '#text' : '#name').focus();
}

function showMessage({ author, text, sentAt }) {
  const log = $('#log');
  const atEnd = log.scrollHeight - log.scrollTop - log.clientHeight < 40;
  const item = $('#message').content.firstElementChild.cloneNode(true);
  item.querySelector('bdi').textContent = author;
  item.querySelector('time').textContent = new Date(sentAt).toLocaleTimeString([], { timeStyle: 'short' });
  item.querySelector('p').textContent = text;
  log.append(item);
  if (log.children.length > KEPT_MESSAGES) log.firstElementChild.remove();
  if (atEnd) log.scrollTop = log.scrollHeight;
}

function follow(lastSeen) {
  const events = new EventSource(lastSeen ? `api/events?after=${lastSeen}` : 'api/events');
  events.onopen = () => {
    $('#status').textContent = 'Live';
  };
  events.onmessage = (event) => {
    lastSeen = event.lastEventId;
    showMessage(JSON.parse(event.data));
  };
  events.onerror = () => {
    $('#status').textContent = 'Reconnecting…';
    // The browser reconnects by itself, except after an error status, such as a proxy's 502.
    if (events.readyState === EventSource.CLOSED) setTimeout(() => follow(lastSeen), 1000);
  };
}

async function post(path, body) {
  const response = await fetch(path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${sessionStorage.token ?? ''}` },
    body: JSON.stringify(body),
  });
  if (response.status === 401) sessionStorage.clear();
  const result = await response.json();
  if (!response.ok) throw new Error(result.error);
  return result;
}

/** Sends a form's text. It stays in the field if that fails. */
function onSubmit(form, send) {
  const input = form.querySelector('input');
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (input.readOnly) return;
    input.readOnly = true;
    try {
      await send(input.value);
      input.value = '';
      $('#error').textContent = '';
    } catch (error) {
      $('#error').textContent = error.message;
    }
    input.readOnly = false;
    showForm();
  });
}

onSubmit($('#sign-in'), async (name) => Object.assign(sessionStorage, await post('api/sign-in', { name })));
onSubmit($('#compose'), (text) => post('api/messages', { text }));
showForm();
follow();
