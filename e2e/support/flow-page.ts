import { expect, type Locator, type Page } from '@playwright/test';
import { triggerKinds } from '../../shared/bot/triggers';
import { triggerLabel } from '../../web/kit/forms/actions/trigger-items';

type Point = { x: number; y: number };

/** The Flow screen, driven as a person would. Cards are named as on the canvas: `main`, `main/email`, `Book a table`. */
export class FlowPage {
  readonly canvas: Locator;
  readonly inspector: Locator;
  /** The box in which a text is typed on its card. */
  readonly editor: Locator;

  constructor(readonly page: Page) {
    this.canvas = page.getByRole('application', { name: 'Canvas' });
    this.inspector = page.getByRole('region', { name: 'Inspector' });
    this.editor = this.canvas.getByRole('textbox');
  }

  async open(bot: string): Promise<void> {
    await this.page.goto(`/bots/${bot}/flow`);
    await expect(this.canvas).toHaveAttribute('aria-busy', 'false');
  }

  card(name: string): Locator {
    return this.canvas.getByRole('article', { name: new RegExp(`^(Context|Story|Card) ${name}$`) });
  }

  /** The line with this text, or the row that the format calls so, such as `keyword hours`. */
  row(card: string, text: string): Locator {
    const lines = this.card(card).getByRole('listitem');
    return lines.filter({ hasText: text }).or(lines.and(this.page.getByTitle(text)));
  }

  /** `label` is the words on the edge, such as `go to`, or the button's title. */
  edge(label: string, from: string, to: string): Locator {
    return this.canvas.getByLabel(`${label} from ${from} to ${to}`, { exact: true });
  }

  async select(card: string): Promise<void> {
    // Beside the title, since a click on that would edit it.
    await this.card(card)
      .locator('[data-header]')
      .click({ position: { x: 4, y: 12 } });
  }

  async createCard(noun: 'Context' | 'Story', name: string): Promise<void> {
    await this.page.getByRole('button', { name: 'More', exact: true }).click();
    await this.pick(noun);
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

  /** Adds a block or hook by the format's name for it, such as `Keyword`, and types its keys. Its form stays open. */
  async addBlock(card: string, kind: string, ...keys: string[]): Promise<void> {
    await this.fit();
    await this.card(card)
      .getByRole('button', { name: /^(Listen for|Add a part)/ })
      .click();
    const trigger = Object.entries(triggerKinds).find(([, { label }]) => label === kind)?.[0];
    await this.pick(trigger ? triggerLabel(trigger) : kind);
    await expect(this.inspector.locator(':focus')).toBeVisible();
    for (const key of keys) {
      await this.page.keyboard.type(key);
      await this.page.keyboard.press('Enter');
    }
  }

  /** Adds an action to the open form by its label, such as `Message`, and types into its first field. */
  async addAction(label: string, text?: string): Promise<Locator> {
    // A problem that appears above the button moves it, and a click made just then lands beside it.
    await expect(async () => {
      const search = this.page.getByRole('dialog', { name: 'Find a step' });
      if (!(await search.isVisible()))
        await this.inspector.getByRole('button', { name: 'Add a step', exact: true }).click();
      await expect(search).toBeVisible({ timeout: 3000 });
    }).toPass();
    await this.pick(label);
    const action = this.inspector.locator('[data-items]').first().locator('> li').last();
    await expect(action.locator(':focus')).toBeVisible();
    if (text !== undefined) await this.page.keyboard.type(text);
    return action;
  }

  async addStep(card: string, label: string): Promise<void> {
    await this.card(card).getByRole('button', { name: 'Add a step' }).click();
    await this.pick(label);
  }

  /** Types on the card, with Enter after each text. */
  async type(...texts: string[]): Promise<void> {
    for (const text of texts) {
      await expect(this.editor).toBeFocused();
      await this.page.keyboard.insertText(text);
      await this.page.keyboard.press('Enter');
    }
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
