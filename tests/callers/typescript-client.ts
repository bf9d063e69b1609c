// Calls every JSON route with the types that openapi-typescript made. It compiles only if optional fields are optional.
import assert from 'node:assert/strict';
import createClient from 'openapi-fetch';
import type { paths } from './schema';

const code = 'SFF-080SS-25BK-30BK-200N';
const { GET, POST } = createClient<paths>({ baseUrl: process.env.SERVICE_URL, headers: { Accept: 'application/json' } });

function json<T>({ data }: { data?: T }): Exclude<T, string> {
    assert.equal(typeof data, 'object');
    return data as Exclude<T, string>;
}

async function main() {
    assert.equal(json(await GET('/v1/validate', { params: { query: { code } } })).verdict, 'valid');
    assert.equal(json(await POST('/v1/validate', { body: { code, duty: { peak_torque_nm: 100 } } })).duty?.required_torque_nm, 150);
    assert.equal(json(await POST('/v1/validate/batch', { body: { items: [{ code }] } })).summary.valid, 1);
    const asText = { bodySerializer: (body: unknown) => body, headers: { 'Content-Type': 'text/csv' } };
    assert.equal(json(await POST('/v1/validate/file', { body: `code\n${code}\n`, ...asText })).results[0].row, 2);
    assert.equal(json(await POST('/v1/validate/orders', { body: { items: [{ code }] } })).orders[0].lines[0].code, code);

    const shafts = [{ diameter_mm: 14, keyway: true }, { diameter_mm: 19 }];
    assert.equal(json(await POST('/v1/select', { body: { shafts } })).candidates[0].part?.series, 'SFR');
    assert.equal(json(await GET('/v1/complete', { params: { query: { prefix: 'SFF-080SS-10B-' } } })).dead_end?.field, 'd1');
    assert.equal(json(await GET('/v1/fields', { params: { query: { code } } })).fields[1].text, '080');
    assert.equal(json(await GET('/v1/parts/{code}', { params: { path: { code } } })).dimensions.S.value, 7.7);
    assert.equal(json(await GET('/v1/motors')).motors[0].shaft_mm, 8);

    const element = { series: 'SCE200', bore_mm: 50, outer_diameter_mm: 80, torque_nm: 1700, shaft_pressure_mpa: 190, hub_pressure_mpa: 120 } as const;
    assert.equal(json(await POST('/v1/clamp-elements/check', { body: { element, load: { torque_nm: 1800 } } })).valid, false);

    assert.ok(json(await GET('/v1/rules')).rules.some(rule => rule.id === 'bore-order'));
    assert.equal(json(await GET('/v1/rules/{id}', { params: { path: { id: 'bore-order' } } })).verdict, 'invalid');
    assert.equal(json(await GET('/v1/catalogue')).catalogue_version, json(await GET('/healthz')).catalogue_version);
}

main();
