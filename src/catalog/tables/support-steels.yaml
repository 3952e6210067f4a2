title: { en: Strengths of support and bolt steels, ja: 支持構造物・ボルト材料の強度 }
source:
  en: "Kashiwazaki-Kariwa 7, V-2 annex 3 “Seismic resistance of portable severe-accident equipment”, tables 8-23 and 6-15"
  ja: 柏崎刈羽7号機 V-2-別添3「可搬型重大事故等対処設備の耐震性に関する説明書」表8-23、表6-15
# The source prints each steel at one temperature. Strength falls with heat, so its values also hold below that.
params:
  T: { unit: degC, label: { en: Temperature, ja: 温度 } }
columns:
  S_y: { unit: MPa, label: { en: Yield strength, ja: 設計降伏点 } }
  S_u: { unit: MPa, label: { en: Tensile strength, ja: 設計引張強さ } }
rows:
  ss400-thin:
    label: { en: "SS400, up to 16 mm, at 40 °C", ja: "SS400（厚さ16 mm以下、40℃）" }
    values: { S_y: 245, S_u: 400 }
    valid: &up-to-40
      - require: T <= 40 [degC]
        message:
          en: The table gives this steel up to 40 °C only. Type its strength at the temperature.
          ja: この材料の表の値は 40℃ までです。その温度での強度を入力してください。
  ss400-thick:
    label: { en: "SS400, over 40 up to 100 mm, at 50 °C", ja: "SS400（40 mm超100 mm以下、50℃）" }
    values: { S_y: 211, S_u: 394 }
    valid: &up-to-50
      - require: T <= 50 [degC]
        message:
          en: The table gives this steel up to 50 °C only. Type its strength at the temperature.
          ja: この材料の表の値は 50℃ までです。その温度での強度を入力してください。
  sus304:
    label: { en: "SUS304, at 50 °C", ja: "SUS304（50℃）" }
    values: { S_y: 198, S_u: 504 }
    valid: *up-to-50
  class-8-8:
    label: { en: "Bolt of property class 8.8, at 50 °C", ja: "強度区分8.8のボルト（50℃）" }
    values: { S_y: 339, S_u: 556 }
    valid: *up-to-50
  snb7-small:
    label: { en: "SNB7, up to 63 mm, at 50 °C", ja: "SNB7（径63 mm以下、50℃）" }
    values: { S_y: 715, S_u: 838 }
    valid: *up-to-50
  snb7-large:
    label: { en: "SNB7, over 100 up to 120 mm, at 50 °C", ja: "SNB7（径100 mm超120 mm以下、50℃）" }
    values: { S_y: 512, S_u: 671 }
    valid: *up-to-50
  scm435:
    label: { en: "SCM435, at 50 °C", ja: "SCM435（50℃）" }
    values: { S_y: 764, S_u: 906 }
    valid: *up-to-50
  snb21-1:
    label: { en: "SNB21-1, at 50 °C", ja: "SNB21-1（50℃）" }
    values: { S_y: 1022, S_u: 1109 }
    valid: *up-to-50
