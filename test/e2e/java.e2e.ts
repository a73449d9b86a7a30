/** What `npm test` leaves out for needing more than Node: a real JDK, Debian's Spring jars, and VS Code. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/lib/project.js';
import { nodeHost } from '../../server/src/workspace/node-host.js';
import { beanlens } from '../support/check.js';
import { layFixture, parseFixture } from '../support/fixture.js';
import { JAVA_FIXTURES, VERDICT_FILES, verdictsOn } from '../support/java.js';
import { launchVsCode, type RunningVsCode } from './support/code-server.js';
import { eventually } from './support/eventually.js';
import { descendantsOf } from './support/processes.js';
import {
  activeTab,
  editorShows,
  moveTo,
  openFile,
  press,
  problemsAre,
  runCommand,
  showProblems,
  suggests,
  type,
} from './support/workbench.js';

const ON_SPRING = `
//- no defaults
//- .mvn/maven.config
-Dmaven.repo.local=/usr/share/maven-repo
//- pom.xml
<project><dependencies>
  <dependency><groupId>org.springframework</groupId><artifactId>spring-jdbc</artifactId><version>debian</version></dependency>
</dependencies></project>
//- src/main/java/shop/Orders.java
package shop;
public class Orders extends org.springframework.jdbc.core.support.JdbcDaoSupport {}
//- src/main/resources/a.properties
//- src/main/resources/beans.xml
<beans xmlns:p="http://www.springframework.org/schema/p">
  <bean id="source" class="org.springframework.jdbc.datasource.DriverManagerDataSource" p:url="jdbc:h2:mem:" p:«unknown-property:usrename»="sa"/>
  <bean id="jdbc" class="org.springframework.jdbc.core.JdbcTemplate" p:fetchSize="«invalid-value:many»"><constructor-arg name="dataSource" ref="source"/></bean>
  <bean class="shop.Orders" p:dataSource-ref="«type-mismatch:jdbc»" p:«unknown-property:colour»="red"/>
  <bean id="settings" class="org.springframework.beans.factory.config.PropertiesFactoryBean" p:locations="a.properties"/>
  <bean class="org.springframework.jdbc.datasource.DriverManagerDataSource" p:connectionProperties-ref="settings"/>
  <bean class="«unknown-class:org.springframework.jdbc.core.JdbcTempalte»"/>
  <bean class="java.text.SimpleDateFormat" p:lenient="false" p:timeZone="UTC" p:«unknown-property:calender»="x"><constructor-arg value="y"/></bean>
</beans>
`;

describe('Java, with a JDK and real Spring', () => {
  it('finds typos on the classes of jars that a pom leads to', () => {
    const fixture = parseFixture(ON_SPRING);
    const { stdout } = beanlens(['check', '--format', 'json'], layFixture(fixture));
    const found: { code: string; line: number; column: number; endColumn: number }[] = JSON.parse(stdout).diagnostics;
    const xml = fixture.files.get('src/main/resources/beans.xml') ?? '';
    assert.deepEqual(
      found.map(
        ({ code, line, column, endColumn }) => `${code} ${xml.split('\n')[line - 1]?.slice(column - 1, endColumn - 1)}`,
      ),
      fixture.marks.map(({ label, start, end }) => `${label} ${xml.slice(start, end)}`),
    );
  });

  it('has the verdicts on record that Spring gives', () => {
    const verdicts = execFileSync(`${JAVA_FIXTURES}/spring/record.sh`, { encoding: 'utf8' });
    assert.equal(verdicts, readFileSync(`${JAVA_FIXTURES}/spring/failing.txt`, 'utf8'));
  });

  for (const file of VERDICT_FILES) {
    it(`agrees with Spring on ${file}`, () => {
      const { flagged, failing } = verdictsOn(file, nodeHost);
      assert.deepEqual(flagged, failing);
    });
  }
});

describe('the Java example in a real VS Code', function () {
  this.retries(1);
  let vscode: RunningVsCode;

  before(async function () {
    this.timeout('15m'); // The first run installs VS Code.
    vscode = await launchVsCode({ folder: fromRoot('examples/java') });
    await showProblems(vscode.page);
  });

  after(() => vscode?.close());

  it('lists its faults, and completes a property', async () => {
    const { page } = vscode;
    await openFile(page, 'beans.xml');
    const faults = ['unknown-method', 'invalid-value', 'type-mismatch', 'unknown-class'];
    await problemsAre(page, [...faults, 'unknown-property']);
    await moveTo(page, 'name="sendr‸"');
    await press(page, ...Array.from('sendr', () => 'Backspace'), 'Escape');
    await type(page, 'tim');
    await suggests(page, 'timeout');
    await press(page, 'Enter');
    await editorShows(page, '<property name="timeout"');
    await problemsAre(page, [...faults, 'invalid-value']);
    await runCommand(page, 'File: Revert File');
    assert.deepEqual(descendantsOf(vscode.pid, 'dist/tsc'), []);
  });

  it('leads from a property to its setter, and from a class to its beans', async () => {
    const { page } = vscode;
    await openFile(page, 'beans.xml');
    await moveTo(page, 'name="po‸rt"');
    await press(page, 'F12');
    await activeTab(page).getByText('Database.java').waitFor();
    await eventually(() => page.locator('.codelens-decoration a', { hasText: '1 bean' }).click({ timeout: 3000 }));
    await page.locator('.ref-tree').getByText('database').first().waitFor();
  });
});
