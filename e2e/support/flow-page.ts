import { expect, type Locator, type Page } from '@playwright/test';

type Point = { x: number; y: number };

/** The Flow screen, driven as a person would. Cards are named as on the canvas: `main`, `main/email`. */
export class FlowPage {
  readonly canvas: Locator;
  readonly inspector: Locator;

  constructor(readonly page: Page) {
    this.canvas = page.getByRole('application', { name: 'Canvas' });
    this.inspector = page.getByRole('region', { name: 'Inspector' });
  }

  async open(bot: string): Promise<void> {
    await this.page.goto(`/bots/${bot}/flow`);
    await expect(this.canvas).toHaveAttribute('aria-busy', 'false');
  }

  card(name: string): Locator {
    return this.canvas.getByRole('article', { name: new RegExp(`^(Context|Story|Reply script) ${name}$`) });
  }

  /** The row with this text, such as `keyword hours` or `everything else`. */
  row(card: string, text: string): Locator {
    return this.card(card).getByRole('listitem').filter({ hasText: text });
  }

  /** `label` is the words on the edge, such as `go to`, or the button's title. */
  edge(label: string, from: string, to: string): Locator {
    return this.canvas.getByLabel(`${label} from ${from} to ${to}`, { exact: true });
  }

  async select(card: string): Promise<void> {
    await this.card(card).locator('[data-header]').click();
  }

  async createCard(noun: 'context' | 'story' | 'reply script', name: string): Promise<void> {
    await this.page.getByRole('button', { name: `New ${noun}`, exact: true }).click();
    await this.giveName(name);
  }

  /** Answers the dialog that asks for a new card's name. */
  async giveName(name: string): Promise<void> {
    const dialog = this.page.getByRole('dialog', { name: /^New / });
    await dialog.getByLabel('Name').fill(name);
    await dialog.getByRole('button', { name: 'Create' }).click();
    await expect(this.inspector.getByRole('heading').first()).toContainText(name.replaceAll(' ', '_'));
  }

  /** Chooses from the searchable menu that is open. */
  async pick(label: string, query = label): Promise<void> {
    const menu = this.page.getByRole('dialog');
    await menu.getByRole('combobox').fill(query);
    await menu.getByRole('option', { name: label, exact: true }).first().click();
  }

  /** Adds a block or hook by its label, such as `Keyword`, and types its keys. Its form stays open. */
  async addBlock(card: string, kind: string, ...keys: string[]): Promise<void> {
    await this.fit();
    await this.card(card).getByRole('button', { name: /^Add / }).click();
    await this.pick(kind);
    await expect(this.inspector.locator(':focus')).toBeVisible();
    for (const key of keys) {
      await this.page.keyboard.type(key);
      await this.page.keyboard.press('Enter');
    }
  }

  /** Adds an action to the open form by its label, such as `Say`, and types into its first field. */
  async addAction(label: string, text?: string): Promise<Locator> {
    // A problem that appears above the button moves it, and a click made just then lands beside it.
    await expect(async () => {
      const search = this.page.getByRole('dialog', { name: 'Find an action' });
      if (!(await search.isVisible()))
        await this.inspector.getByRole('button', { name: 'Add action', exact: true }).click();
      await expect(search).toBeVisible({ timeout: 3000 });
    }).toPass();
    await this.pick(label);
    const action = this.inspector.locator('[data-items]').first().locator('> li').last();
    await expect(action.locator(':focus')).toBeVisible();
    if (text !== undefined) await this.page.keyboard.type(text);
    return action;
  }

  /** Fills in the question that has just been added to a form, and which has the focus. */
  async writeQuestion(text: string, answer: string): Promise<void> {
    await expect(this.inspector.getByLabel('The bot asks')).toBeFocused();
    await this.page.keyboard.insertText(text);
    await this.inspector.getByLabel('The answer is').click();
    await this.pick(answer);
  }

  /** Drags from a row's handle to another card. */
  async connect(from: string, row: string, to: string): Promise<void> {
    await this.fit();
    await this.drag(this.handle(from, row), await middleOf(this.card(to).locator('[data-header]')));
  }

  handle(card: string, row: string): Locator {
    return this.row(card, row).getByTitle(/^Drag to a card/);
  }

  async drag(from: Locator, to: Point): Promise<void> {
    await from.hover();
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 6 });
    await this.page.mouse.up();
  }

  async fit(): Promise<void> {
    // Without motion, the view is where it will stay by the time of the next step.
    await this.page.emulateMedia({ reducedMotion: 'reduce' });
    await this.page.getByRole('button', { name: 'Fit', exact: true }).click();
  }

  /** Presses keys with the canvas in focus. */
  async press(...keys: string[]): Promise<void> {
    await this.canvas.focus();
    for (const key of keys) await this.page.keyboard.press(key);
  }
}

export async function middleOf(target: Locator): Promise<Point> {
  const box = await target.boundingBox();
  if (!box) throw new Error(`${target} is not in view.`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}
