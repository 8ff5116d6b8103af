import type { APIRequestContext, Page, Request } from '@playwright/test';

/** The server action that `act` makes the page send. */
export async function captureAction(page: Page, act: () => Promise<unknown>): Promise<Request> {
  const [response] = await Promise.all([
    page.waitForResponse((each) => 'next-action' in each.request().headers()),
    act(),
  ]);
  return response.request();
}

/** Sends the action again as `client`, to any page of any instance, and returns the answer. */
export async function replay(
  request: Request,
  client: APIRequestContext,
  { url = request.url(), data = request.postData() } = {},
): Promise<string> {
  const { 'next-action': action, 'content-type': type } = request.headers();
  const headers = {
    'next-action': action,
    'content-type': type,
    'accept-language': 'en',
    origin: new URL(url).origin,
  };
  return (await client.post(url, { headers, data, timeout: 120_000 })).text();
}
