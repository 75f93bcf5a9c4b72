survey_points: # a station or a sample of the same id takes its name from here, and is mapped
  - {id: town, name: {ja: みどり野測定局, en: Midorino station}, east_m: -620, north_m: 540}
  - {id: site, name: {ja: 対象事業実施区域内, en: Project site}, east_m: 60, north_m: 60}

air:
  survey: # synthetic data
    stations: # hourly values: your own table, or files from そらまめくん or NIES
      - id: town # a full year
        hourly: air/station.csv
        source: &synthetic {ja: 作成例用の合成データ（実測値ではない）, en: "Synthetic data for this example, not measurements"}
        # A spike stays in the statistics until you exclude it, which the report then says:
        #   excluded: [{date: 2024-10-20, hours: [10], pollutants: [NO, NO2, NOx], reason: 校正中の値}]
      - id: site # one week in each season
        hourly: air/site.csv
        source: *synthetic
    samples: # hydrogen chloride, mercury, dioxins and dust fall
      - {id: site, table: air/samples.csv, source: *synthetic}

  targets: # compared beside the national limits
    - id: city
      name: {ja: 市の環境目標値, en: City target}
      pollutant: NO2
      statistic: daily
      limit: 0.04
      source: {ja: みどり野市環境基本計画（架空）, en: Basic Environment Plan of Midorino (fictional)}

  daily_conversion: # daily value = slope × annual mean + intercept (published)
    NO2:
      slope: 1.5422
      intercept: 0.0109
      source: &regression
        ja: 作成例用に他事業の回帰式を転用したもの
        en: Regressions of another project, borrowed for this example
    SO2: {slope: 2.7627, intercept: 0.0006, source: *regression}
    SPM: {slope: 1.6287, intercept: 0.0135, source: *regression}

  machines: # exhaust gas from the machines of `works`
    no2_conversion: {method: road_manual}
    one_hour:
      no2_conversion: # left out, all NOx counts as NO2
        method: exponential
        ozone_ppm: {all: 0.023} # published for a wind farm, by day in class D: take yours from the nearest station
        source: {ja: 作成例用に他事業の設定値を転用したもの, en: "A value of another project, borrowed for this example"}
    map: {half_width_m: 500, points: 101}
    period: {ja: 建設機械の稼働による影響が最大となる時期, en: the time when the machines have their greatest effect}
    avoidance:
      ja: >-
        本事業では、排出ガス対策型の建設機械を使用し、点検・整備とアイドリングストップを徹底する。年平均値への寄与率は、敷地境界外の最大地点において、二酸化窒素で[[air.machines.phases.works.annual.NO2.max.share]]、浮遊粒子状物質で[[air.machines.phases.works.annual.SPM.max.share]]と予測する。これらのことから、建設機械の排出ガスによる影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The machines will have emission control, and will be serviced and not left idling. Where they add most outside
        the site, their share of the annual mean is [[air.machines.phases.works.annual.NO2.max.share]] for nitrogen dioxide and
        [[air.machines.phases.works.annual.SPM.max.share]] for suspended particulate matter. Their impact is
        judged to be reduced as far as is practicable for the proponent.
    response: # printed only if a limit is exceeded, as the one-hour guide is at the nearest houses
      ja: >-
        この1時間値は、すべての建設機械が同時に稼働し、かつ、住居等が風下となる弱風が1時間継続するとした安全側の予測値である。工事の最盛期には住居等に面する敷地境界で二酸化窒素を連続測定し、濃度が指針値に近づいたときは同時に稼働する台数を減らす。
      en: >-
        That one-hour value assumes that every machine runs at once, and that a light wind holds towards the place.
        At the height of the works it will be measured on the boundary, and
        fewer machines will run together whenever it nears the guide value.

  construction_traffic:
    emission_factors:
      fiscal_year: 2027
      table: vehicle_factors.csv # published
      source: {ja: 作成例用に他事業の排出係数を転用したもの, en: "Factors of another project, borrowed for this example"}
    no2_conversion: {method: road_manual}
    period: {ja: 工事用車両の台数が最大となる時期, en: the time when construction traffic is heaviest}
    avoidance:
      ja: >-
        本事業では、工事用車両の走行を平準化するとともに、運転者にエコドライブを徹底させる。これらのことから、工事用車両の走行による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Construction traffic will be spread over the day, and drivers will be held to economical driving. Its impact is therefore judged to be
        reduced as far as is practicable for the proponent.

  dust: # dust fall from the earthworks and routes of `works`
    wind: {station: site} # hourly wind; or a table under seasonal_wind
    points: # beside the receptors and the points of the boundary
      - {id: D1, name: {ja: 搬出入路の道路端, en: Edge of the access road}, east_m: 86, north_m: -140}
    period: {ja: 季節ごとに、掘削工事が最盛期となる月, en: the month of each season in which the excavation is at its height}
    avoidance:
      ja: 敷鉄板、タイヤの洗浄及び散水により粉じんの発生と飛散を抑える。これらのことから、粉じん等による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Steel plates, tyre washing and watering hold the dust down. Its impact is therefore judged to be reduced
        as far as is practicable for the proponent.

  stack_gas:
    interpolate_sectors: true # smooth between the 16 directions, in tables and maps alike
    no2_conversion:
      method: exponential # or all, power_law, road_manual
      ozone_ppm: # published, for a wind farm
        wind: {day_unstable: 0.028, day_neutral: 0.023, night_neutral: 0.013, night_stable: 0.010}
        calm: {day_unstable: 0.015, day_neutral: 0.013, night_neutral: 0.008, night_stable: 0.007}
      source: {ja: 作成例用に他事業の設定値を転用したもの, en: "Values of another project, borrowed for this example"}
    fumigation: # back-fitted, and so of no use for another stack: take yours from the NOx manual
      sigma_y: {gamma: 1.82, alpha: 0.498}
      sigma_z: {gamma: 7.02, alpha: 0.186}
      eddy_conductivity_j_m_k_s: 26500
      source: {ja: 他事業の予測結果から逆算した作成例用の値, en: "back-fitted to a published prediction, for this example only"}
    downdraft: {annual_mean: true} # comes into play once the stack is under 2.5 times a building, as at 59 m

    # What only the author can say. Whatever you leave out is an open item of the draft.
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    avoidance: # [[id]] prints that result, so the text cannot go stale
      ja: >-
        本事業では、排ガス処理設備の設置、燃焼管理及び排ガスの連続監視を行う。最大着地濃度地点の年平均値に占める本事業の寄与率は、二酸化窒素で[[air.stack.annual.NO2.max.share]]、二酸化硫黄で[[air.stack.annual.SO2.max.share]]、浮遊粒子状物質で[[air.stack.annual.SPM.max.share]]、水銀で[[air.stack.annual.Hg.max.share]]、ダイオキシン類で[[air.stack.annual.dioxins.max.share]]と予測する。これらのことから、煙突排ガスによる影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The plant will clean its gas, control its combustion and monitor its emissions. At the point of maximum its
        share of the annual mean is [[air.stack.annual.NO2.max.share]] for nitrogen dioxide, [[air.stack.annual.SO2.max.share]]
        for sulphur dioxide, [[air.stack.annual.SPM.max.share]] for suspended particulate matter,
        [[air.stack.annual.Hg.max.share]] for mercury and [[air.stack.annual.dioxins.max.share]] for dioxins. The impact of stack gas is therefore
        judged to be reduced as far as is practicable for the proponent.

  operation_traffic:
    vehicles: {ja: 廃棄物運搬車両等, en: waste trucks and staff cars}
    emission_factors: {fiscal_year: 2030} # the shipped curves
    no2_conversion: {method: road_manual}
    period: {ja: 施設の稼働が定常状態となる時期, en: the time when the plant is in steady operation}
    avoidance:
      ja: >-
        本事業では、低公害車への切替えを進め、公道での待機をなくす。これらのことから、廃棄物運搬車両等の走行による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The fleet will turn to low-emission trucks, and none will wait on the road. The impact of this traffic is
        therefore judged to be reduced as far as is practicable for the proponent.
